import { type JsonObject, type Receipt, type Store, X402Error } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { reasons } from "@tollway/core/internal/wire";
import type { LocalFacilitator, SettleRequest } from "@tollway/facilitator";
import type { KeyInfo, Keystore, LimitState } from "@tollway/keystore";

// A limit may stop a payment only before work on it starts: by /settle the seller has run its handler, and on a
// retry the money may have moved. So a payment is marked once it has been counted, and then settles freely.

export interface MeterOptions {
  keystore: Keystore;
  store: Store;
  facilitator: LocalFacilitator;
  onError: (error: unknown) => unknown;
}

const COUNTED_MS = 24 * 3_600_000;
const ASK_AGAIN = "unexpected_settle_error";
const OVER_LIMIT = "This key is over its limit of payments.";
// After any other refusal no money has moved, and each new attempt costs calls to a node.
const STAYS_COUNTED: readonly (string | undefined)[] = [reasons.pending, reasons.duplicate, ASK_AGAIN];

/** The facilitator as one request of one seller sees it, and the headers that say what the seller has left. */
export function meter(
  key: KeyInfo,
  { keystore, store, facilitator, onError }: MeterOptions,
): { facilitator: LocalFacilitator; headers: Headers } {
  const headers = new Headers();

  function countedKey({ paymentPayload, paymentRequirements }: SettleRequest): string {
    const { payload = null } = paymentPayload as JsonObject;
    const { scheme = null, network = null } = paymentRequirements as JsonObject;
    return `facilitator:pass:${digest([key.id, scheme, network, payload])}`;
  }
  const markCounted = (request: SettleRequest): Promise<void> =>
    store.set(countedKey(request), "1", { ttlMs: COUNTED_MS });

  async function count({ paymentRequirements }: SettleRequest): Promise<boolean> {
    const state = await keystore.consume(key);
    // The buyer of a direct transfer has already paid, and it costs us no gas.
    const allowed = state.allowed || isPrepaid(String((paymentRequirements as JsonObject).scheme));
    describeLimit(headers, { ...state, allowed });
    return allowed;
  }

  async function admit(request: SettleRequest): Promise<boolean> {
    if (await store.get(countedKey(request))) return true;
    if (!(await count(request))) return false;
    await markCounted(request);
    return true;
  }

  async function review(request: SettleRequest, receipt: Receipt): Promise<Receipt> {
    if (!receipt.success && !STAYS_COUNTED.includes(receipt.errorReason))
      await store.delete(countedKey(request)).catch(onError);
    return receipt;
  }

  const metered: LocalFacilitator = {
    ...facilitator,
    async verify(paymentPayload, paymentRequirements, options) {
      const request = { paymentPayload, paymentRequirements };
      if (!(await count(request))) throw overLimit();
      const verdict = await facilitator.verify(paymentPayload, paymentRequirements, options);
      if (verdict.isValid) await markCounted(request);
      return verdict;
    },
    async settle(paymentPayload, paymentRequirements, options) {
      const request = { paymentPayload, paymentRequirements };
      if (!(await admit(request))) throw overLimit();
      return review(request, await facilitator.settle(paymentPayload, paymentRequirements, options));
    },
    async settleBatch(requests) {
      const admitted: SettleRequest[] = [];
      // In turn, so that the first ones get what is left and the headers end on the latest count.
      for (const request of requests) if (await admit(request)) admitted.push(request);
      if (admitted.length === 0 && requests.length > 0) throw overLimit();
      const receipts = await facilitator.settleBatch(admitted);
      return Promise.all(
        requests.map((request) => {
          const receipt = receipts[admitted.indexOf(request)];
          return receipt ? review(request, receipt) : putOff(request);
        }),
      );
    },
  };
  return { facilitator: metered, headers };
}

function overLimit(): X402Error {
  return new X402Error("RATE_LIMIT_EXCEEDED", OVER_LIMIT);
}

function putOff({ paymentRequirements }: SettleRequest): Receipt {
  const { network } = paymentRequirements as JsonObject;
  return {
    success: false,
    errorReason: ASK_AGAIN,
    errorMessage: OVER_LIMIT,
    transaction: "",
    network: typeof network === "string" ? network : "",
  };
}

function describeLimit(headers: Headers, { allowed, limit, remaining, resetAt }: LimitState): void {
  if (resetAt === undefined) return;
  headers.set("x-ratelimit-limit", String(limit));
  headers.set("x-ratelimit-remaining", String(remaining));
  headers.set("x-ratelimit-reset", String(Math.ceil(resetAt / 1000)));
  if (!allowed) headers.set("retry-after", String(Math.max(1, Math.ceil((resetAt - Date.now()) / 1000))));
}
