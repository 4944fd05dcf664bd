import type { Store } from "@tollway/core";
import { sleep } from "@tollway/core/internal/time";
import { admit } from "../admit";
import type { Grant } from "../grant";
import type { PaymentInfo } from "../ledger/entry";
import type { Meter } from "../options";
import { errorReply, type HeaderList, type Reply, sendAgain } from "../reply";
import type { Seller } from "../seller";
import type { PricedItem } from "./priced-item";
import type { StepsRequest } from "./types";

/** A verified payment. Only the first of `settle`, `cancel` and its time limit acts on it. */
export interface OpenPayment {
  payment: PaymentInfo;
  meter: Meter;
  settle(): Promise<{ headers: HeaderList } | { reply: Reply }>;
  cancel(): Promise<HeaderList>;
}

/** `open` has those that are yet to end. */
export async function openPayment(
  seller: Seller<StepsRequest>,
  { route, request }: PricedItem,
  header: string,
  open: Set<OpenPayment>,
): Promise<OpenPayment | { reply: Reply }> {
  const admission = await admit(seller, [route], request(header));
  if ("reply" in admission) return admission;
  // With no keystore, extension or outer paywall, only a payment gets in.
  const { grant } = admission as { grant: Required<Grant> };

  const ended = new AbortController();
  function end(): boolean {
    ended.abort();
    return open.delete(opened);
  }

  const opened: OpenPayment = {
    payment: grant.payment,
    meter: grant.meter,
    async settle() {
      // Another request may have the payment by now, so a fresh challenge would not be safe.
      if (!end())
        return {
          reply: errorReply(sendAgain("This request no longer holds the payment.", "PAYMENT_IN_PROGRESS")),
        };
      // A whole body, so that a metered payment is settled now and not as a stream.
      const verdict = await grant.commit({
        status: 200,
        headers: [],
        body: new Uint8Array(),
        isComplete: true,
      });
      if ("reply" in verdict) return verdict;
      await grant.finish(true);
      // A paywall may deliver twice if it could not record the first time. A caller may be doing what cannot be repeated.
      if (grant.isDeliveryRecorded()) return verdict;
      return { reply: errorReply(sendAgain("The outcome of this payment is not on record yet.")) };
    },
    async cancel() {
      if (!end()) return [];
      const verdict = await grant.commit({ status: 500, headers: [] });
      return "headers" in verdict ? verdict.headers : [];
    },
  };
  open.add(opened);
  sleep(route.maxTimeoutSeconds * 1000, ended.signal, { keepAlive: false }).then(opened.cancel, () => {});
  return opened;
}

/** The response is the caller's, so there is none to replay. Any store may drop one, and recovery allows for that. */
export function withoutResponses(store: Store): Store {
  return {
    ...store,
    set: async (key, value, options) => (options.evictable ? undefined : store.set(key, value, options)),
  };
}
