import { formatAmount, type Receipt, type RpcEvent, X402Error } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";
import { networkId } from "@tollway/core/internal/networks";
import { reasons } from "@tollway/core/internal/wire";
import type { LocalFacilitator } from "@tollway/facilitator";
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

export interface Metrics {
  onRpc(event: RpcEvent): void;
  onError(error: unknown): void;
  /** The same facilitator, counted and timed. */
  measure(facilitator: LocalFacilitator): LocalFacilitator;
  render(facilitator: LocalFacilitator): Promise<string>;
}

const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 20, 30, 60];

export function createMetrics(networks: readonly string[]): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const describe = (
    name: string,
    help: string,
    ...labelNames: string[]
  ): { name: string; help: string; labelNames: string[]; registers: Registry[] } => ({
    name: `tollway_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const step = (noun: string): { total: Counter; seconds: Histogram } => ({
    total: new Counter(describe(`${noun}s_total`, `Requests for ${noun}, by outcome.`, "network", "outcome")),
    seconds: new Histogram({
      ...describe(`${noun}_duration_seconds`, `Time to answer a request for ${noun}.`, "network"),
      buckets: BUCKETS,
    }),
  });
  const [verification, settlement] = [step("verification"), step("settlement")];
  const rpc = new Histogram({
    ...describe("rpc_duration_seconds", "Calls to chain nodes.", "network", "method", "outcome"),
    buckets: BUCKETS,
  });
  const errors = new Counter(
    describe("background_errors_total", "Trouble outside any request, such as a reorganisation.", "kind"),
  );
  const pending = new Gauge(
    describe("pending_settlements", "Payments that were broadcast and have no outcome yet."),
  );
  const ready = new Gauge(describe("ready", "1 if /ready would answer 200."));
  const balance = new Gauge(
    describe("signer_balance", "Each signer's gas, in whole coins.", "network", "address"),
  );

  async function observe<Result>(
    metric: typeof settlement,
    requirements: object,
    task: Promise<Result>,
    outcomeOf: (result: Result) => string,
  ): Promise<Result> {
    // Callers choose this text, and each new label would cost memory for good.
    const named =
      isObject(requirements) && typeof requirements.network === "string"
        ? networkId(requirements.network)
        : "";
    const network = networks.includes(named) ? named : "other";
    const stop = metric.seconds.startTimer({ network });
    metric.total.inc({ network, outcome: await task.then(outcomeOf, () => "error") });
    stop();
    return task;
  }

  return {
    onRpc: ({ network, method, ms, ok }) =>
      rpc.observe({ network, method, outcome: ok ? "ok" : "error" }, ms / 1000),
    onError: (error) =>
      errors.inc({
        kind: error instanceof X402Error ? String(error.details.event ?? error.code) : "unknown",
      }),

    measure: (facilitator) => ({
      ...facilitator,
      verify: (payment, offer, options) =>
        observe(verification, offer, facilitator.verify(payment, offer, options), ({ isValid }) =>
          isValid ? "valid" : "refused",
        ),
      settle: (payment, offer, options) =>
        observe(settlement, offer, facilitator.settle(payment, offer, options), settlementOutcome),
      async settleBatch(requests) {
        const receipts = facilitator.settleBatch(requests);
        const each = (index: number): Promise<Receipt> => receipts.then((all) => all[index] as Receipt);
        return Promise.all(
          requests.map(({ paymentRequirements }, index) =>
            observe(settlement, paymentRequirements, each(index), settlementOutcome),
          ),
        );
      },
    }),

    async render(facilitator) {
      const health = await facilitator.health();
      pending.set(health.pending);
      ready.set(Number(health.ready));
      // A balance that cannot be read is left out, and not shown as it once was. Prometheus has only floats.
      balance.reset();
      for (const { network, address, ...funds } of health.signers)
        balance.set({ network, address }, Number(formatAmount(funds.balance, funds.decimals)));
      return registry.metrics();
    },
  };
}

function settlementOutcome({ success, errorReason }: Receipt): string {
  if (success) return "settled";
  const named: Record<string, string> = {
    [reasons.pending]: "pending",
    [reasons.duplicate]: "duplicate",
    unexpected_settle_error: "error",
  };
  return named[errorReason ?? ""] ?? "refused";
}
