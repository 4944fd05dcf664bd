import {
  ConfigurationError,
  type Facilitator,
  formatPayment,
  type JsonObject,
  type Offer,
  type Payment,
  type Receipt,
  type Resource,
  type VerifyResponse,
  X402Error,
} from "@tollway/core";
import { dialects, networkName } from "@tollway/core/internal";
import { unavailable } from "./remote";
import { cachedSupport } from "./support";

/** The body of `/verify` and `/settle`. */
export interface Submission {
  paymentPayload: JsonObject;
  paymentRequirements: JsonObject;
}

/** The seller's view of its facilitator. Whatever goes wrong there is thrown as a 5xx. */
export interface Gateway {
  /** The offers that the facilitator can settle, with what it needs added to them. */
  payable(offers: readonly Offer[]): Promise<Offer[]>;
  assertServes(networks: Iterable<string>): Promise<void>;
  prepare(payment: Payment, offer: Offer, resource: Resource): Promise<Submission>;
  verify(submission: Submission): Promise<VerifyResponse>;
  settle(submission: Submission, idempotencyKey: string): Promise<Receipt>;
}

export function createGateway(facilitator: Facilitator, report: (error: unknown) => void): Gateway {
  const support = cachedSupport(() => reach(() => facilitator.getSupported()), report);
  const reportedGaps = new Set<string>();

  return {
    async payable(offers) {
      const kindOf = await support();
      const gaps = offers.filter((offer) => !kindOf(offer)).map((offer) => offer.network);
      if (gaps.length === offers.length) throw notServed(gaps);
      for (const network of gaps) {
        if (!reportedGaps.has(network)) report(notServed([network]));
        reportedGaps.add(network);
      }
      return offers
        .filter(kindOf)
        .map((offer) => ({ ...offer, extra: { ...kindOf(offer)?.extra, ...offer.extra } }));
    },

    async assertServes(networks) {
      const kindOf = await support();
      const gaps = [...networks].filter((network) => !kindOf({ scheme: "exact", network }));
      if (gaps.length > 0) throw notServed(gaps);
    },

    // The buyer's copy of the offer never reaches the facilitator, and its dialect need not be the facilitator's.
    async prepare(payment, offer, resource) {
      const spoken = (await support())(offer)?.dialects ?? [];
      const dialect = spoken.includes(payment.dialect) ? payment.dialect : (spoken[0] ?? "v2");
      return {
        paymentPayload: formatPayment({ ...payment, dialect, accepted: offer, resource }),
        paymentRequirements: dialects[dialect].formatOffer(offer, resource),
      };
    },

    async verify({ paymentPayload, paymentRequirements }) {
      const verdict = await reach(() => facilitator.verify(paymentPayload, paymentRequirements));
      if (verdict.invalidReason === "unexpected_verify_error")
        throw unavailable("could not verify the payment");
      return verdict;
    },

    settle: ({ paymentPayload, paymentRequirements }, idempotencyKey) =>
      reach(() => facilitator.settle(paymentPayload, paymentRequirements, { idempotencyKey })),
  };
}

async function reach<Result>(call: () => Promise<Result>): Promise<Result> {
  try {
    return await call();
  } catch (cause) {
    if (cause instanceof X402Error && cause.code === "FACILITATOR_UNAVAILABLE") throw cause;
    throw unavailable("cannot be reached", { cause });
  }
}

function notServed(networks: string[]): ConfigurationError {
  return new ConfigurationError(
    `The facilitator does not settle payments on ${networks.map(networkName).join(", ")}.`,
    {
      hint: "Take the network out of payTo, or use a facilitator that serves it.",
    },
  );
}
