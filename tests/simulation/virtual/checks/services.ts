import type { Check } from "./index";

export const successIsReportedOnce: Check = ({ payments, settlements }, breach) => {
  for (const payment of payments) {
    const { successes, charge, id } = payment;
    // The same Idempotency-Key may hear it again.
    if (new Set(successes.map(({ key }, at) => key ?? at)).size > 1)
      breach(payment, "the facilitator reported a success twice");
    if (successes.some(({ at }) => at < (charge?.at ?? Infinity)))
      breach(payment, "the facilitator reported a success that was not on the chain");
    const state = settlements.get(id)?.state;
    if (state === "pending" || (state === "settled") !== (charge !== undefined))
      breach(payment, "the facilitator did not finish what it began");
  }
};

export const noLeaseIsLeaked: Check = ({ stores, facts, now, settings }, breach) => {
  for (const [id, { leases }] of stores.flatMap(({ logs }) => [...logs])) {
    const last = leases.at(-1);
    const isHeld = last && last.releasedAt === undefined && last.expiresAt > now;
    if (isHeld && now - last.takenAt > 2 * settings.leaseMs)
      breach(facts.byId.get(id) ?? {}, "a lease was never released");
  }
};

export const noErrorEscapes: Check = ({ facts }, breach) => {
  for (const error of facts.escaped)
    breach({}, "an error went unhandled", error instanceof Error ? error.stack : String(error));
};
