import { type Store, X402Error } from "@tollway/core";
import { sleep } from "@tollway/core/internal/time";
import type { Seller } from "../config/seller";
import type { Meter, PaymentInfo } from "../options";
import { admit } from "../payment/admit";
import type { Sale } from "../payment/sale";
import { errorReply, type HeaderList, type Reply } from "../reply";
import type { Listing } from "./listing";
import type { StepsRequest } from "./types";

/** A verified payment's sale. Only the first of `settle`, `cancel` and its time limit acts on it. */
export interface Hold {
  payment: PaymentInfo;
  meter: Meter;
  settle(): Promise<{ headers: HeaderList } | { reply: Reply }>;
  cancel(): Promise<HeaderList>;
}

/** `open` has the holds that are yet to end. */
export async function takeHold(
  seller: Seller<StepsRequest>,
  { route, request }: Listing,
  header: string,
  open: Set<Hold>,
): Promise<Hold | { reply: Reply }> {
  const admission = await admit(seller, [route], request(header));
  if ("reply" in admission) return admission;
  // With no keystore, extension or outer paywall, only a payment gets in.
  const { sale } = admission as { sale: Required<Sale> };

  const ended = new AbortController();
  function end(): boolean {
    ended.abort();
    return open.delete(hold);
  }

  const hold: Hold = {
    payment: sale.payment,
    meter: sale.meter,
    async settle() {
      // Another request may have the payment by now, so a fresh challenge would not be safe.
      if (!end()) return sendAgain("PAYMENT_IN_PROGRESS", "This request no longer holds the payment.");
      // A whole body, so that a metered payment is settled now and not as a stream.
      const verdict = await sale.commit({
        status: 200,
        headers: [],
        body: new Uint8Array(),
        isComplete: true,
      });
      if ("reply" in verdict) return verdict;
      await sale.finish(true);
      // A paywall may deliver twice if it could not record the first time. A caller may be doing what cannot be repeated.
      if (sale.isDeliveryRecorded()) return verdict;
      return sendAgain("SETTLEMENT_PENDING", "The outcome of this payment is not on record yet.");
    },
    async cancel() {
      if (!end()) return [];
      const verdict = await sale.commit({ status: 500, headers: [] });
      return "headers" in verdict ? verdict.headers : [];
    },
  };
  open.add(hold);
  sleep(route.maxTimeoutSeconds * 1000, ended.signal, { keepAlive: false }).then(hold.cancel, () => {});
  return hold;
}

/** The response is the caller's, so there is none to replay. Any store may drop one, and recovery allows for that. */
export function withoutResponses(store: Store): Store {
  return {
    ...store,
    set: async (key, value, options) => (options.evictable ? undefined : store.set(key, value, options)),
  };
}

function sendAgain(code: "PAYMENT_IN_PROGRESS" | "SETTLEMENT_PENDING", message: string): { reply: Reply } {
  return { reply: errorReply(new X402Error(code, `${message} Send the same payment again.`)) };
}
