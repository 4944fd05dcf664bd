import { type Counter, X402Error } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { canonicalAddress } from "@tollway/core/internal/networks";
import type { Pricing } from "../config/route";
import { errorReply, type Reply } from "../reply";
import { pathOf } from "../table/readings";

// A handler works before it is paid. A buyer who hangs up, or spends the money meanwhile, has had that work for nothing.

export const ABANDONED_MS = 300_000;

/** One payer's abandoned calls to one route. A route that is failing must not lock its buyers out of the others. */
export interface Abandoned {
  /** Other counters that change with it start with this. */
  prefix: string;
  counter(add: bigint): Counter;
  isOver(count: bigint): boolean;
  /** Tells the seller. */
  report(message?: string): X402Error;
  refuse(message?: string): Reply;
}

/** `payer` is a wallet's address or a key's id. */
export function abandonedBy<Req>(
  payer: string,
  price: bigint,
  { seller, incoming, route }: Pricing<Req>,
): Abandoned {
  const prefix = `unpaid-runs:{${canonicalAddress(payer)}}`;
  // From the configuration alone, and by the price's digits, so that cheap calls cannot make up for dear ones.
  const name = digest([route.tableKey ?? incoming.pattern, route.name, String(price).length]).slice(0, 16);

  function report(
    message = "This payer has left too many requests before they could be charged.",
  ): X402Error {
    const details = {
      reason: "unpaid_runs",
      payer,
      route: `${incoming.method} ${pathOf(incoming.target)}`.slice(0, 256),
    };
    const error = new X402Error("RATE_LIMIT_EXCEEDED", message, { details });
    seller.run.report(error);
    return error;
  }
  return {
    prefix,
    counter: (add) => ({ key: `${prefix}:${name}`, add, min: 0n, ttlMs: ABANDONED_MS }),
    isOver: (count) => count >= seller.maxUnpaidRuns,
    report,
    refuse: (message) => errorReply(report(message), [["retry-after", String(ABANDONED_MS / 1000)]]),
  };
}

/** Whether a paid call makes up for an abandoned one. A metered call can come to next to nothing. */
export function makesUp(charged: bigint, price: bigint): boolean {
  return charged * 10n >= price;
}

export const DEFAULT_UNPAID_RUNS = 10;
