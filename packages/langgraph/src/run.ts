import { AsyncLocalStorage } from "node:async_hooks";
import type { Fetch } from "@tollway/client";
import { ConfigurationError, X402Error } from "@tollway/core";
import { isPrepaid } from "@tollway/core/internal";
import type { Transport } from "./transport";
import { paymentOf, type Sending, type Slot, sendingOf } from "./unfinished";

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

/** Writes each payment down before it leaves, since a call that is aborted does not hand its payment back. */
export const fetchInRun: Fetch = async (url, init) => {
  const run = runs.getStore();
  if (!run) throw new ConfigurationError("A request was made outside a node or a tool call.");
  const sending = sendingOf(url, init);
  if (sending && !run.isTopUp(url)) await keep(run, sending);
  try {
    const response = await run.transport.fetch(url, init);
    if (response.status === 402) run.onChallenge();
    return response;
  } catch (error) {
    if (error instanceof X402Error && error.code === "FORBIDDEN") run.stop(error);
    throw error;
  }
};

async function keep(run: Run, sending: Sending): Promise<void> {
  try {
    await run.slot.save(sending);
  } catch (error) {
    // A direct transfer has moved its money already, and holding back the proof would lose it.
    if (isPrepaid(paymentOf(sending).scheme)) return;
    run.stop(error);
    throw error;
  }
}
