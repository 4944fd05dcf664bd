import { ConfigurationError, decodePayment } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { createSeller } from "../config/create-seller";
import { paywallBase } from "../gate";
import { failureReply } from "../reply";
import { type OpenPayment, openPayment, withoutResponses } from "./open-payment";
import { type PricedItem, priceItem } from "./priced-item";
import { bodyOf, toFailure, toRecord } from "./results";
import type {
  ParsedPayment,
  PaymentSteps,
  PaymentStepsOptions,
  Requirements,
  VerifiedPayment,
} from "./types";

const OPTIONS: (keyof PaymentStepsOptions)[] = [
  "payTo",
  "facilitator",
  "store",
  "hooks",
  "leaseMs",
  "recoveryMs",
  "ledgerDays",
  "maxUnpaidRuns",
  "requireIdentifier",
];

/**
 * The steps of taking a payment, one by one, for a server with no adapter.
 *
 * @example
 * const steps = paymentSteps({ payTo: { base: "0x…" }, facilitator: "http://127.0.0.1:4022" });
 * const requirements = await steps.createRequirements({ price: "$0.01" });
 * const result = await steps.process(req.headers["payment-signature"] ?? req.headers["x-payment"], requirements);
 * res.writeHead(result.status, result.headers).end(JSON.stringify(result.success ? report : result.response));
 */
export function paymentSteps(options: PaymentStepsOptions): PaymentSteps {
  assertKnownOptions("paymentSteps", options, OPTIONS);
  const plain = createSeller(options);
  const seller = { ...plain, store: withoutResponses(plain.store) };
  // Kept out of the results, so that nothing that a caller builds or edits can stand for a step.
  const items = new WeakMap<Requirements, PricedItem>();
  const parsings = new WeakMap<ParsedPayment, { item: PricedItem; header: string }>();
  const openPayments = new WeakMap<VerifiedPayment, OpenPayment>();
  const open = new Set<OpenPayment>();

  const steps: PaymentSteps = {
    ...paywallBase(seller),
    async close() {
      await Promise.all([...open].map((opened) => opened.cancel()));
      await seller.close();
    },

    async createRequirements(given) {
      const item = await priceItem(seller, given);
      items.set(item.requirements, item);
      return item.requirements;
    },

    get402Response(requirements, error) {
      const reply = behind(items, requirements, "createRequirements").challenge(error);
      return { status: 402, headers: toRecord(reply.headers), body: bodyOf(reply) };
    },

    parse(value, requirements) {
      const item = behind(items, requirements, "createRequirements");
      const header = value?.toString();
      if (!header) return toFailure("parse", item.challenge());
      try {
        const { scheme, network } = decodePayment(header);
        const parsed: ParsedPayment = { success: true, data: { scheme, network } };
        parsings.set(parsed, { item, header });
        return parsed;
      } catch (error) {
        return toFailure("parse", failureReply(error, seller.run));
      }
    },

    async verify(parsed) {
      if (parsed.success === false) return parsed;
      const { item, header } = behind(parsings, parsed, "parse");
      const opened = await openPayment(seller, item, header, open);
      if ("reply" in opened) return toFailure("verify", opened.reply);
      const { payment, meter } = opened;
      const verified: VerifiedPayment = { success: true, data: { payer: payment.payer }, payment, meter };
      openPayments.set(verified, opened);
      return verified;
    },

    async settle(verified) {
      if (verified.success === false) return verified;
      const { settle, payment } = behind(openPayments, verified, "verify");
      const settling = settle();
      void seller.track(settling.then(() => {}));
      const verdict = await settling;
      if ("reply" in verdict) return toFailure("settle", verdict.reply);
      const data = { payer: payment.payer, txHash: payment.transaction ?? "" };
      return { success: true, status: 200, headers: toRecord(verdict.headers), data, payment };
    },

    cancel: async (verified) => ({
      headers: toRecord(await behind(openPayments, verified, "verify").cancel()),
    }),

    async process(header, requirements) {
      if (behind(items, requirements, "createRequirements").route.isMetered) {
        throw new ConfigurationError("process() would settle a metered payment for nothing.", {
          hint: "Call verify(), report to its meter, and then settle().",
        });
      }
      return steps.settle(await steps.verify(steps.parse(header, requirements)));
    },
  };
  return steps;
}

function behind<Key extends object, Value>(known: WeakMap<Key, Value>, result: Key, step: string): Value {
  const value = known.get(result);
  if (value) return value;
  throw new ConfigurationError(`This is not what ${step}() returned.`, {
    hint: "Pass the object itself, to the same paymentSteps() that made it.",
  });
}
