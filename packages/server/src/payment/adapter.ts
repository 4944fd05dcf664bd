import { X402Error } from "@tollway/core";
import { deferred } from "@tollway/core/internal/time";
import type { Answer, Grant } from "../grant";
import { failureReply, type Reply, sealHeaders } from "../reply";
import type { Seller } from "../seller";
import { isMeteredStream, type Run, settleFirst } from "./answer";
import { describePayment } from "./attempt";
import { timeLimitMs, watchDeadline } from "./deadline";
import { outcomeHeaders } from "./settle";
import { outcomeOf } from "./states";

/** The framework's side of a paid request, as steps that can be awaited. */
export interface Adapter<Req> {
  /** Resolves when the handler commits its head, and to `undefined` if it fails. Nothing of the answer has left. */
  runHandler(run: Run<Req>): Promise<Answer | undefined>;
  /** Lets the handler's answer go, until any `cutOff` aborts. Resolves to whether it left whole. */
  deliver(cutOff?: AbortSignal): Promise<boolean>;
  /** The same for a stored response. */
  resend(response: Reply): Promise<boolean>;
  /** For work that the response must not wait for. */
  waitUntil(task: Promise<void>): void;
  /** Makes `pay.close()` wait until the handler starts, or the request has its reply. */
  delayClose(): void;
}

// `pay.close()` gives an answer that has been paid for this long to leave.
const LAST_WRITE_MS = 2000;

/**
 * Runs `serve` against the calls that a framework makes on a `Grant`.
 * A reply from `serve` is sent once it has returned, in place of any answer that it has not delivered.
 */
export function throughAdapter<Req>(
  { run, track, recoveryMs }: Seller<Req>,
  serve: (adapter: Adapter<Req>) => Promise<Reply | Grant | undefined>,
): Promise<Reply | Grant> {
  const admitted = deferred<Reply | Grant>();
  const answered = deferred<Answer | undefined>();
  const leaving = deferred<{ cutOff?: AbortSignal }>();
  const delivered = deferred<boolean>();
  let finished: Promise<void> | undefined;
  let lateWork: Promise<void> | undefined;

  // A paywall further in may have the payment settled while the handler's grant is open.
  let tightened: Promise<Reply | undefined> | undefined;
  const ignore = (): undefined => undefined;

  function finish(isDelivered: boolean): Promise<void> {
    if (tightened) void tightened.catch(ignore).then(() => answered.resolve(undefined));
    else answered.resolve(undefined);
    delivered.resolve(isDelivered);
    finished ??= track(served.then(() => {}));
    return finished;
  }

  /** Settlement, and a moment for a whole answer to leave. */
  async function untilSent({ isComplete }: Answer): Promise<void> {
    await Promise.race([leaving.promise, served]);
    if (!isComplete) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    await Promise.race([served, new Promise((resolve) => (timer = setTimeout(resolve, LAST_WRITE_MS)))]);
    clearTimeout(timer);
  }

  function grantFor(handlerRun: Run<Req>): Grant {
    const { info: payment, metering, stored } = handlerRun;
    let hasFailed = false;
    let committed: Answer | undefined;
    const grant: Grant = {
      payment,
      caller: { via: "payment" },
      meter: metering.meter,
      sent: handlerRun.outflow.sent,
      async tighten(settle) {
        handlerRun.mayServeFirst = false;
        if (finished || committed) throw new X402Error("INVALID_REQUEST", "The request has been answered.");
        if (settle === "before" && outcomeOf(stored.record) === "unsent") {
          tightened ??= settleFirst(handlerRun);
          void track(tightened.then(ignore, ignore));
        }
        const refusal = await tightened;
        payment.transaction = describePayment(handlerRun).transaction;
        return refusal;
      },
      isDeliveryRecorded: () => stored.saved?.delivered === true,
      drain: async () => lateWork,
      finish(isDelivered) {
        metering.close();
        return finish(isDelivered);
      },
      buyerLeft() {
        metering.close();
        if (finished) return;
        // The handler may never answer now. A metered stream is sure to be finished, and is settled under the lease.
        if (!isMeteredStream(handlerRun, committed)) stored.lease.stopRenewing();
        if (committed || tightened || outcomeOf(stored.record) !== "unsent") return;
        void track(Promise.all([handlerRun.countRun?.(), stored.cleanUp()]).then(ignore, run.report));
      },
      handlerFailed(unreported) {
        hasFailed = true;
        if (unreported !== undefined) run.report(unreported);
      },
      async commit(answer) {
        const refusal = tightened && (await tightened.catch(ignore));
        if (refusal) return grant.finish(false).then(() => ({ reply: refusal }));
        if (hasFailed || answer.status >= 400) {
          // Once the lease has lapsed, another request may be charging this payment.
          const isUnsent = outcomeOf(stored.record) === "unsent";
          const isKnown = !isUnsent || (await stored.lease.isHeld().catch(() => false));
          await grant.finish(false);
          return { headers: sealHeaders(answer.headers, isKnown ? outcomeHeaders(handlerRun) : []) };
        }
        committed = answer;
        answered.resolve(answer);
        void track(untilSent(answer));
        const next = await Promise.race([leaving.promise, served]);
        if (next && "cutOff" in next)
          return { ...next, headers: sealHeaders(answer.headers, outcomeHeaders(handlerRun)) };
        metering.close();
        return {
          reply: next && "status" in next ? next : failureReply(new Error("The request has ended."), run),
        };
      },
    };
    return grant;
  }

  const served = serve({
    runHandler(handlerRun) {
      const { record, lease } = handlerRun.stored;
      // A handler may never answer. One that has been paid for can take all the time that there is for recovery.
      const limitMs = (): number =>
        Math.max(timeLimitMs(record), outcomeOf(handlerRun.stored.record) === "settled" ? recoveryMs : 0);
      const startedAt = Date.now();
      const stopWatching = watchDeadline(() => startedAt + limitMs(), lease.stopRenewing);
      admitted.resolve(grantFor(handlerRun));
      return answered.promise.finally(stopWatching);
    },
    deliver(cutOff) {
      leaving.resolve({ cutOff });
      return delivered.promise;
    },
    resend(response) {
      admitted.resolve({ ...response, finish });
      return delivered.promise;
    },
    waitUntil(task) {
      lateWork = track(task);
    },
    delayClose: () => void track(admitted.promise.then(ignore)),
  }).catch((error: unknown) => failureReply(error, run));
  void served.then((result) => result && admitted.resolve(result));
  return admitted.promise;
}
