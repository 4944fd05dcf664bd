import { AsyncLocalStorage } from "node:async_hooks";
import type { Fetch, SignedPayment } from "@tollway/client";
import { ConfigurationError, X402Error } from "@tollway/core";
import { isPrepaid } from "@tollway/core/internal/schemes";
import type { Transport } from "./transport";
import type { Slot } from "./unfinished";

/** One call under way. A client outlives its calls, so its `fetch` finds the call here. */
export interface Run {
  transport: Transport;
  slot: Slot;
  /** Top-ups are the client's to resend, and their answers are not the caller's content. */
  isTopUp(url: string): boolean;
  onChallenge(): void;
  /** Ends the call. Merely throwing would look to the client like a lost response. */
  stop(reason: unknown): void;
}

export const runs: AsyncLocalStorage<Run> = new AsyncLocalStorage();

function currentRun(): Run {
  const run = runs.getStore();
  if (!run) throw new ConfigurationError("A request was made outside a node or a tool call.");
  return run;
}

export const fetchInRun: Fetch = async (url, init) => {
  const run = currentRun();
  try {
    const response = await run.transport.fetch(url, init);
    if (response.status === 402) run.onChallenge();
    return response;
  } catch (error) {
    if (error instanceof X402Error && error.code === "FORBIDDEN") run.stop(error);
    throw error;
  }
};

/**
 * The client's private option, through which it tells of each payment and each refusal.
 * A payment is written down before it leaves, since a call that is aborted does not hand it back.
 */
export const trackingInRun: object = {
  [Symbol.for("tollway.tracker")]: {
    async sending(payment: SignedPayment, { url, method }: { url: string; method: string }): Promise<void> {
      const { slot, isTopUp } = currentRun();
      if (isTopUp(url)) return;
      await slot.save({ url, method, payment }).catch((error: unknown) => {
        // A direct transfer has moved its money already, and holding back the proof would lose it.
        if (!isPrepaid(payment.scheme)) throw error;
      });
    },
    refused: (payment: SignedPayment): Promise<void> => currentRun().slot.drop(payment),
  },
};
