import type { Store } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import type { NextRequest } from "next/server.js";
import { paymentHeaderOf } from "../incoming";
import { decodeTicket, encodeTicket, type Ticket } from "./ticket";

// A page may answer the checkout's `fetch` with a redirect. Middleware never sees it, and the browser hides its address.
// So the checkout offers a link to the same page, which lets the buyer in once more, for the browser to follow it.

const NAME = "tollway-checkout";
const LINK = /^continue\.([\da-f]{64})$/;
const LIFE_MS = 15 * 60_000;
const USED = "used";

/** The link holds a digest of the payment's header, which only the buyer knows. It is good for one URL. */
function keyOf({ url }: NextRequest, token: string): string {
  const { pathname, searchParams } = new URL(url);
  searchParams.delete(NAME);
  return `continue:${digest([token, pathname, searchParams.toString()])}`;
}

/** Tells the checkout, with its quote, that it must not follow a redirect. */
export function offerContinue(request: NextRequest, challenge: Response): Response {
  if (request.headers.has(NAME)) challenge.headers.set(`${NAME}-continue`, "1");
  return challenge;
}

/** If the store fails, the buyer is still served. */
export async function allowContinue(store: Store, request: NextRequest, ticket: Ticket): Promise<void> {
  const payment = paymentHeaderOf(request);
  if (!payment || !ticket.payment || !request.headers.has(NAME)) return;
  const text = encodeTicket(ticket, LIFE_MS);
  await store
    .compareAndSet(keyOf(request, digest(payment)), undefined, text, { ttlMs: LIFE_MS })
    .catch(() => {});
}

/** Uses up the link that this request came by, if it came by one. */
export async function takeContinue(store: Store, request: NextRequest): Promise<Ticket | undefined> {
  const token = LINK.exec(new URL(request.url).searchParams.getAll(NAME).at(-1) ?? "")?.[1];
  if (!token || request.method !== "GET") return undefined;
  const key = keyOf(request, token);
  const text = await store.get(key);
  if (!text || text === USED) return undefined;
  return (await store.compareAndSet(key, text, USED, { ttlMs: LIFE_MS })) ? decodeTicket(text) : undefined;
}
