import type { ServerResponse } from "node:http";
import { sleep } from "@tollway/core/internal/time";
import { FINITE_BODY_WAIT_MS } from "../answer-shape";
import type { Grant } from "../grant";
import { type HeaderList, overlayHeaders, type Reply } from "../reply";
import { followBody, watchDelivery } from "./delivery";
import { replaceHeaders } from "./headers";
import { holdResponse } from "./held-response";
import { hasGone } from "./incoming";

/** `earlierHeaders` are those that middleware, such as CORS, had set before the paywall. */
export function sendReply(res: ServerResponse, reply: Reply, earlierHeaders: HeaderList): void {
  // Other middleware, such as a time-out, may have answered while the paywall was at work.
  if (res.headersSent) {
    void reply.finish?.(false);
    return;
  }
  if (reply.finish) watchDelivery(res, reply.finish);
  res.statusCode = reply.status;
  replaceHeaders(res, overlayHeaders(earlierHeaders, reply));
  res.end(reply.body);
}

/**
 * Makes whatever the handler writes to `res` wait for the grant's verdict. False if the handler must not run.
 * `handedOver` resolves when the handler has given its answer to a framework, which has yet to write it.
 */
export function holdResponseFor(
  res: ServerResponse,
  grant: Grant,
  earlierHeaders: HeaderList,
  handedOver?: Promise<void>,
): boolean {
  if (res.headersSent || hasGone(res)) {
    void grant.finish(false);
    return false;
  }
  let hasHead = false;
  const piped = new Promise<unknown>((resolve) => res.once("pipe", resolve));
  function onHangUp(): void {
    grant.buyerLeft();
    void Promise.race([piped, handedOver ?? piped]).then(() =>
      giveUpOnHead(grant, () => hasHead || res.headersSent),
    );
  }
  res.on("close", onHangUp);
  holdResponse(res, async (held) => {
    hasHead = true;
    const verdict = await grant.commit(held.answer);
    res.off("close", onHangUp);
    watchDelivery(res, grant.finish);
    try {
      if ("reply" in verdict)
        held.replace({ ...verdict.reply, headers: overlayHeaders(earlierHeaders, verdict.reply) });
      else {
        verdict.cutOff?.addEventListener("abort", () => res.destroy());
        held.release(verdict.headers, followBody(res, held.answer, grant));
      }
    } catch {
      // There is no caller left to throw at. A broken connection lets the buyer recover the payment.
      res.destroy();
    }
  });
  return true;
}

/** A stream is not written to a buyer who has gone, so no head comes, and a resend would wait for the lease to lapse. */
async function giveUpOnHead(grant: Grant, hasHead: () => boolean): Promise<void> {
  await sleep(FINITE_BODY_WAIT_MS, undefined, { keepAlive: false });
  if (hasHead()) return;
  grant.handlerFailed();
  await grant.finish(false);
}
