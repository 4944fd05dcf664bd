import type { Random } from "./random";
import type { Topic, Trace } from "./trace";

/** The highest rate of each fault. To add one, name it here and ask `faults.strike` where it can happen. */
const MAX_RATES = {
  // For each HTTP message, or each chunk of a stream.
  "request lost": 0.06,
  "request duplicated": 0.15,
  "answer lost": 0.1,
  "message delayed": 0.06,
  "body broken off": 0.2,
  "hang-up not passed on": 0.5,
  "answer dropped by middleware": 0.05,
  "reader stalled": 0.04,
  // For each store operation.
  "store operation failed": 0.02,
  "store answer lost": 0.02,
  "store answer late": 0.005,
  "store write landed after failing": 0.01,
  "crash before a store write": 0.001,
  "crash after a store write": 0.001,
  "pause after a store write": 0.001,
  // For each call.
  "seller crashed": 0.02,
  "seller shut down": 0.01,
  "facilitator crashed": 0.02,
  "buyer crashed": 0.01,
  "process paused": 0.01,
  "store stalled": 0.01,
  "store out of reach": 0.01,
  "handler always fails": 0.03,
  "buyer sends no identifier": 0.3,
  "buyer gives up": 0.3,
  "buyer returns late": 0.2,
  "buyer reused its payment": 0.05,
  "buyer always hangs up": 0.03,
  // For each try of the buyer's, or run of the handler.
  "buyer hung up": 0.3,
  "payment about to expire": 0.08,
  "buyer asked for dearer content": 0.1,
  "caller retried by itself": 0.5,
  "answer compressed": 0.3,
  "handler never answered": 0.01,
  "handler failed": 0.1,
  "handler threw": 0.1,
  "handler slow": 0.06,
  "handler's stream failed": 0.1,
  "onUnresolved failed": 0.4,
  // For each call to the node, transaction or block.
  "RPC failed": 0.08,
  "RPC answer lost": 0.08,
  "transaction turned down": 0.05,
  "transaction dropped": 0.15,
  "outcome hidden past recoveryMs": 0.004,
  "block slow": 0.04,
  "payer drained": 0.03,
  "onlooker replayed": 0.2,
};

export type Fault = keyof typeof MAX_RATES;

export const FAULTS = Object.keys(MAX_RATES) as Fault[];

// The claim is there for copies that arrive together, so no round goes without them.
const MIN_RATES: Partial<Record<Fault, number>> = { "request duplicated": 0.05 };

export class Tally {
  readonly counts = new Map<string, number>();

  add(name: string, count = 1): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + count);
  }

  addAll({ counts }: Tally): void {
    for (const [name, count] of counts) this.add(name, count);
  }
}

export class Faults {
  readonly struck = new Tally();
  private readonly rates = new Map<Fault, number>();

  /** Each round leaves some faults out, since one that is common can hide what a rare one would show. */
  constructor(
    private readonly random: Random,
    private readonly trace: Trace,
  ) {
    const share = random.between(0.3, 0.9);
    for (const fault of FAULTS) {
      const rate = random.chance(share) ? MAX_RATES[fault] * random.spread(0.1, 1) : 0;
      this.rates.set(fault, Math.max(rate, MIN_RATES[fault] ?? 0));
    }
  }

  strike(fault: Fault, topic?: Topic): boolean {
    const rate = this.rates.get(fault);
    if (!rate || !this.random.chance(rate)) return false;
    this.struck.add(fault);
    this.trace.add(topic, `FAULT ${fault}`);
    return true;
  }

  stop(): void {
    this.rates.clear();
  }

  areStopped(): boolean {
    return this.rates.size === 0;
  }
}
