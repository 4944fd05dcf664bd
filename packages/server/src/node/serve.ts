import type { ServerResponse } from "node:http";
import { declaredLength } from "../answer-shape";
import type { Answer, Grant } from "../grant";
import { type HeaderList, overlayHeaders, type Reply } from "../reply";
import { watchDelivery, watchLastByte } from "./delivery";
import { replaceHeaders } from "./headers";
import { holdResponse, type OnSent } from "./held-response";
import { hasGone } from "./incoming";

/** `earlierHeaders` are those that middleware, such as CORS, had set before the paywall. */
export function sendReply(res: ServerResponse, reply: Reply, earlierHeaders: HeaderList): void {
  if (reply.finish) watchDelivery(res, reply.finish);
  // Other middleware, such as a time-out, may have answered while the paywall was at work.
  if (res.headersSent) return;
  res.statusCode = reply.status;
  replaceHeaders(res, overlayHeaders(earlierHeaders, reply));
  res.end(reply.body);
}

/** Makes whatever the handler writes to `res` wait for the grant's verdict. False if the handler must not run. */
export function holdResponseFor(res: ServerResponse, grant: Grant, earlierHeaders: HeaderList): boolean {
  if (res.headersSent || hasGone(res)) {
    void grant.finish(false);
    return false;
  }
  res.on("close", grant.buyerLeft);
  holdResponse(res, async (held) => {
    const verdict = await grant.commit(held.answer);
    watchDelivery(res, grant.finish);
    try {
      if ("reply" in verdict)
        held.replace({ ...verdict.reply, headers: overlayHeaders(earlierHeaders, verdict.reply) });
      else {
        verdict.cutOff?.addEventListener("abort", () => res.destroy());
        held.release(verdict.headers, follow(res, held.answer, grant));
      }
    } catch {
      // There is no caller left to throw at. A broken connection lets the buyer recover the payment.
      res.destroy();
    }
  });
  return true;
}

/** Tells the grant of each part of the body as it leaves. */
function follow(res: ServerResponse, { headers }: Answer, { sent, finish }: Grant): OnSent {
  let bytesLeft = declaredLength(headers);
  return (chunk, isLast) => {
    if (hasGone(res)) return;
    bytesLeft -= chunk.length;
    sent?.(chunk, isLast || bytesLeft === 0);
    if (bytesLeft === 0 && chunk.length > 0 && !isLast) watchLastByte(res, finish);
  };
}
