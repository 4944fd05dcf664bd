import type { Answer } from "../grant";
import { isMeteredStream, type Run } from "./answer";
import type { Attempt } from "./attempt";
import { lastSettleTime, timeLimitMs, watchDeadline } from "./deadline";
import { needsResponse, type PaymentEvent } from "./states";
import { storeResponse } from "./stored-response";

/** Lets the handler's answer go, and records what became of it. Resolves to whether it left whole. */
export async function deliverAnswer<Req>(
  run: Run<Req>,
  answer: Answer,
  deliver: () => Promise<boolean>,
): Promise<boolean> {
  const { seller, incoming, stored, outflow } = run;
  const wasPresent = !incoming.hasGone();
  const releasedAt = Date.now();
  // A metered stream is counted when it starts, and keeps its lease for as long as it can be settled.
  const isStreaming = isMeteredStream(run, answer);
  let isCounted = isStreaming;
  function newlyLeft(): boolean {
    if (isCounted || !wasPresent || (!answer.isComplete && outflow.lastAt() === undefined)) return false;
    isCounted = true;
    return true;
  }

  // Middleware further out may drop the answer, or the buyer stop reading, and nothing would ever say so.
  const idleMs = Math.min(timeLimitMs(stored.record), seller.recoveryMs);
  function deadline(): number {
    const lastAt = outflow.lastAt();
    const stallsAt = lastAt === undefined ? releasedAt + seller.leaseMs : lastAt + idleMs;
    return isStreaming ? Math.max(stallsAt, lastSettleTime(stored.record)) : stallsAt;
  }
  const stopWatching = watchDeadline(deadline, () => {
    stored.lease.stopRenewing();
    void seller.track(recordDelivery(run, false, newlyLeft()));
  });
  const isDelivered = await deliver();
  stopWatching();

  const body = answer.body || answer.isSecret ? undefined : outflow.whole();
  if (body && needsResponse({ ...stored.record, delivered: isDelivered || stored.record.delivered }))
    await storeResponse(seller, stored.id, { ...answer, body });
  await recordDelivery(run, isDelivered, newlyLeft());
  return isDelivered;
}

export async function deliverStored<Req>(
  attempt: Attempt<Req>,
  resend: () => Promise<boolean>,
): Promise<void> {
  const { seller, stored } = attempt;
  const deadline = Date.now() + seller.leaseMs;
  const stopWatching = watchDeadline(() => deadline, stored.lease.stopRenewing);
  const isDelivered = await resend();
  stopWatching();
  await recordDelivery(attempt, isDelivered);
}

/** `hasLeft` says that a new answer of the handler's began to leave. */
async function recordDelivery<Req>(
  { stored }: Attempt<Req>,
  isDelivered: boolean,
  hasLeft = false,
): Promise<void> {
  const events: PaymentEvent[] = hasLeft ? [{ type: "left" }] : [];
  if (isDelivered && !stored.record.delivered) events.push({ type: "delivered" });
  if (events.length > 0) await stored.note(...events);
}
