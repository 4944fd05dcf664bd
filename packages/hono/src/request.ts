import { type Incoming, peekRequest, webIncoming } from "@tollway/server/internal";
import type { Context } from "hono";
import { cloneRawRequest } from "hono/request";
import { routePath } from "hono/route";

interface NodeBindings {
  incoming?: { socket?: { remoteAddress?: string; destroyed?: boolean } };
}

/** Enough for a step that needs neither the route's pattern nor the body. */
export function plainIncoming(c: Context): Incoming<Context> {
  return webIncoming(c, c.req.raw, (c.env as NodeBindings | undefined)?.incoming?.socket?.remoteAddress);
}

export function honoIncoming(c: Context): Incoming<Context> {
  const incoming = { ...plainIncoming(c), pattern: routePath(c) };
  if (!c.req.raw.bodyUsed) return incoming;
  // Earlier middleware has read the body, and Hono may have kept it. Form data would get a new boundary each time.
  const kept = Object.keys(c.req.bodyCache);
  if (kept.length === 0 || kept[0] === "formData") return incoming;
  return { ...incoming, peekBody: async (maxBytes) => peekRequest(await cloneRawRequest(c.req), maxBytes) };
}

/** On Node the request's signal misses a hang-up that came before anyone asked for it, as during slow authentication. */
export function hasHungUp(c: Context): boolean {
  return (c.env as NodeBindings | undefined)?.incoming?.socket?.destroyed === true;
}

/** There is one on platforms that stop a request's work when its response ends, such as Workers. */
export function waitUntilOf(c: Context): ((task: Promise<unknown>) => void) | undefined {
  // Node has none, and finding that out costs an exception.
  if ((c.env as NodeBindings | undefined)?.incoming?.socket) return undefined;
  try {
    const context = c.executionCtx;
    return typeof context.waitUntil === "function" ? (task) => context.waitUntil(task) : undefined;
  } catch {
    // Hono has no other way to ask.
    return undefined;
  }
}
