import { paymentHeaders } from "@tollway/core/internal/wire";
import { type NextRequest, NextResponse } from "next/server.js";
import { withAppsSlash } from "./paths";
import { saysSold, TICKET_HEADER } from "./ticket";

// Middleware tells Next what to do through these headers of its response.
const NEXT = "x-middleware-next";
const REWRITE = "x-middleware-rewrite";
const OVERRIDDEN = "x-middleware-override-headers";
const OVERRIDE = "x-middleware-request-";

export function goesOn({ headers }: Response): boolean {
  return headers.has(NEXT) || headers.has(REWRITE);
}

export function rewriteOf({ headers }: Response): string | null {
  return headers.get(REWRITE);
}

/** What the app's own middleware set for the buyer, such as CORS headers. */
export function ownHeaders({ headers }: Response): [string, string][] {
  return [...headers].filter(([name]) => !name.startsWith("x-middleware-"));
}

/** Lets a request go on as `own` said, with this ticket or with none. */
export function withTicket(request: NextRequest, own: Response, ticket?: string): Response {
  const names = own.headers.get(OVERRIDDEN)?.split(",");
  const forwarded = new Headers(
    names?.map((name): [string, string] => [name.trim(), own.headers.get(OVERRIDE + name.trim()) ?? ""]) ??
      request.headers,
  );
  forwarded.delete(TICKET_HEADER);
  if (ticket) forwarded.set(TICKET_HEADER, ticket);
  const isSold = saysSold(ticket);
  if (isSold) {
    // The payment is spent, and a buyer who has paid is owed more than a 304.
    for (const name of [...paymentHeaders, "if-none-match", "if-modified-since"]) forwarded.delete(name);
  }

  const headers = new Headers([...own.headers].filter(([name]) => !name.startsWith(OVERRIDE)));
  const init = { status: own.status, headers, request: { headers: forwarded } };
  const rewrite = rewriteOf(own);
  if (!rewrite) return NextResponse.next(init);
  return NextResponse.rewrite(isSold ? withAppsSlash(request, rewrite) : rewrite, init);
}
