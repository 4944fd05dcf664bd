import type { VersionedTransaction } from "@solana/web3.js";
import { wholeNumber } from "@tollway/core/internal/config";
import type { Ledger } from "./ledger";

/** The way from the RPC node to the leader, where transactions are slow or get lost. */
export interface Transit {
  send(transaction: VersionedTransaction): void;
  setDelay(ms: number): void;
  dropNext(count: number): void;
  stop(): void;
}

export function createTransit(ledger: Ledger): Transit {
  const timers = new Set<NodeJS.Timeout>();
  let delayMs = 0;
  let toDrop = 0;

  return {
    send(transaction) {
      if (toDrop > 0) {
        toDrop -= 1;
      } else if (delayMs === 0) {
        ledger.land(transaction);
      } else {
        const timer = setTimeout(() => {
          timers.delete(timer);
          ledger.land(transaction);
        }, delayMs);
        timers.add(timer);
      }
    },
    setDelay(ms) {
      delayMs = wholeNumber("The landing delay", ms, 0);
    },
    dropNext(count) {
      toDrop = wholeNumber("count", count, 0);
    },
    stop() {
      for (const timer of timers) clearTimeout(timer);
    },
  };
}
