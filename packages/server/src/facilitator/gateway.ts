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
import { networkName } from "@tollway/core/internal/networks";
import type { PaymentIdentity } from "@tollway/core/internal/schemes";
import { dialects, type VerifyOptions } from "@tollway/core/internal/wire";
import { unavailable } from "./remote";
import { cachedSupport, type Kind } from "./support";

/** The body of `/verify` and `/settle`. */
export interface Submission {
  paymentPayload: JsonObject;
  paymentRequirements: JsonObject;
}

/** The seller's view of its facilitators. Whatever goes wrong there is thrown as a 5xx. */
export interface Gateway {
  /** The offers that can be settled, with what their facilitator needs added to them, and the extensions that it has. */
  payable(
    offers: readonly Offer[],
    isServedBy: (offer: Offer, kind: Kind) => boolean,
  ): Promise<{ offers: Offer[]; supported: string[] }>;
  /** Changes whenever `payable` may answer differently. */
  version(): number;
  assertServes(networks: Iterable<string>, schemes: readonly string[]): Promise<void>;
  /** With no `resource`, the facilitator learns nothing of what is being bought. */
  prepare(
    payment: Payment,
    identity: PaymentIdentity,
    offer: Offer,
    resource: Resource | undefined,
  ): Promise<Submission>;
  verify(offer: Offer, submission: Submission, options: VerifyOptions): Promise<VerifyResponse>;
  settle(offer: Offer, submission: Submission, idempotencyKey: string): Promise<Receipt>;
}

type Wanted = Pick<Offer, "scheme" | "network">;

interface Server {
  facilitator: Facilitator;
  kind: Kind;
}

// v1 requires a URL.
const HIDDEN_RESOURCE = { url: "https://hidden.invalid/" };

export function createGateway(
  facilitators: readonly Facilitator[],
  report: (error: unknown) => void,
): Gateway {
  const sources = facilitators.map((facilitator) => ({
    facilitator,
    support: cachedSupport(() => reach(() => facilitator.getSupported()), report),
  }));
  const reportedGaps = new Set<string>();

  async function find(wanted: Wanted): Promise<Server | undefined> {
    for (const { facilitator, support } of sources) {
      const kind = (await support.get())(wanted);
      if (kind) return { facilitator, kind };
    }
    return undefined;
  }

  async function serverOf(offer: Offer): Promise<Server> {
    const server = await find(offer);
    if (!server) throw notServed(offer);
    return server;
  }

  return {
    version: () => sources.reduce((sum, { support }) => sum + support.version(), 0),

    async payable(offers, isServedBy) {
      const served: Offer[] = [];
      const supported: string[] = [];
      const gaps: X402Error[] = [];
      for (const offer of offers) {
        const kind = (await find(offer))?.kind;
        if (kind && isServedBy(offer, kind)) {
          served.push({ ...offer, extra: { ...kind.extra, ...offer.extra } });
          supported.push(...kind.extensions);
        } else gaps.push(notServed(offer));
      }
      if (served.length === 0) throw gaps[0];
      for (const gap of gaps) {
        if (!reportedGaps.has(gap.message)) report(gap);
        reportedGaps.add(gap.message);
      }
      return { offers: served, supported };
    },

    async assertServes(networks, schemes) {
      for (const network of networks) {
        const servers = await Promise.all(schemes.map((scheme) => find({ scheme, network })));
        if (!servers.some(Boolean)) throw notServed({ scheme: "exact", network });
      }
    },

    // The buyer's copy of the offer never reaches the facilitator, and its dialect need not be the facilitator's.
    async prepare(payment, { feePayer }, ownOffer, resource) {
      const { kind } = await serverOf(ownOffer);
      const carriers =
        Object.keys(payment.extensions).length > 0
          ? kind.dialects.filter((name) => !dialects[name].isInBody)
          : [];
      const dialect =
        carriers[0] ??
        (kind.dialects.includes(payment.dialect) ? payment.dialect : (kind.dialects[0] ?? "v2"));
      // A facilitator with several fee payers may have named another when the buyer asked.
      const offer =
        feePayer && kind.signers.includes(feePayer)
          ? { ...ownOffer, extra: { ...ownOffer.extra, feePayer } }
          : ownOffer;
      return {
        paymentPayload: formatPayment({
          ...payment,
          dialect,
          accepted: offer,
          resource,
          payload: withoutId(payment.payload),
        }),
        paymentRequirements: dialects[dialect].formatOffer(offer, resource ?? HIDDEN_RESOURCE),
      };
    },

    async verify(offer, { paymentPayload, paymentRequirements }, options) {
      const { facilitator } = await serverOf(offer);
      const verdict = await reach(() => facilitator.verify(paymentPayload, paymentRequirements, options));
      if (verdict.invalidReason === "unexpected_verify_error")
        throw unavailable("could not verify the payment");
      return verdict;
    },

    async settle(offer, { paymentPayload, paymentRequirements }, idempotencyKey) {
      const { facilitator } = await serverOf(offer);
      return reach(() => facilitator.settle(paymentPayload, paymentRequirements, { idempotencyKey }));
    },
  };
}

function withoutId({ paymentId: _paymentId, ...payload }: JsonObject): JsonObject {
  return payload;
}

async function reach<Result>(call: () => Promise<Result>): Promise<Result> {
  try {
    return await call();
  } catch (cause) {
    if (cause instanceof X402Error && cause.code === "FACILITATOR_UNAVAILABLE") throw cause;
    throw unavailable("cannot be reached", { cause });
  }
}

function notServed({ scheme, network }: Wanted): ConfigurationError {
  return new ConfigurationError(`No facilitator settles ${scheme} payments on ${networkName(network)}.`, {
    hint: "Stop offering them, or use a facilitator that serves them.",
  });
}
