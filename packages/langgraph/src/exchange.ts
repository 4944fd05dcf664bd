import { type Client, readReceipt } from "@tollway/client";
import { type Receipt, X402Error } from "@tollway/core";
import { discard } from "@tollway/core/internal/data";
import type { PaidRequest } from "./request";
import type { Sending } from "./unfinished";

export interface Exchange {
  response: Response;
  receipt: Receipt | undefined;
}

const REDIRECTS = [301, 302, 303, 307, 308];

export async function fetchAnew(
  client: Client,
  request: PaidRequest,
  signal: AbortSignal,
): Promise<Exchange> {
  const response = await client.fetch(request.url, initFor(request, request.method, signal));
  return { response, receipt: receiptOf(response) };
}

/** Sends an earlier payment again. If it bought a redirect, `next` follows that. */
export async function resume(
  [sender, next]: [Client, Client],
  request: PaidRequest,
  sending: Sending,
  signal: AbortSignal,
): Promise<Exchange> {
  const { url, method, payment } = sending;
  const response = await sender.send(payment, url, initFor(request, method, signal));
  const receipt = receiptOf(response);
  const { status, headers } = response;
  const location = headers.get("location");
  if (!REDIRECTS.includes(status) || location === null) return { response, receipt };

  discard(response.body);
  const becomesGet = status === 303 ? method !== "HEAD" : status <= 302 && method === "POST";
  try {
    const init = initFor(request, becomesGet ? "GET" : method, signal);
    const final = await next.fetch(new URL(location, url), init);
    return { response: final, receipt: receiptOf(final) ?? receipt };
  } catch (cause) {
    throw new X402Error("SETTLEMENT_PENDING", "A redirect was paid for, and following it failed.", { cause });
  }
}

function initFor({ body, method: asked }: PaidRequest, method: string, signal: AbortSignal): RequestInit {
  // A redirect that changed the method dropped the body.
  if (body === undefined || method !== asked) return { method, signal };
  return { method, signal, body, headers: { "content-type": "application/json" } };
}

/** A receipt that cannot be read must not cost the buyer the content that came with it. */
function receiptOf(response: Response): Receipt | undefined {
  try {
    return readReceipt(response);
  } catch {
    return undefined;
  }
}
