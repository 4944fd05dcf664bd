import { paymentHeaders } from "@tollway/core/internal/wire";
import { type Incoming, webIncoming } from "@tollway/server/internal";
import type { NextRequest } from "next/server.js";

export function nextIncoming(request: NextRequest): Incoming<NextRequest> {
  const incoming = webIncoming(request, request);
  // Under `next start`, the URL names the address that the server listens on.
  return { ...incoming, host: request.headers.get("host") ?? incoming.host };
}

export function paymentHeaderOf({ headers }: NextRequest): string | undefined {
  return paymentHeaders.map((name) => headers.get(name)).find(Boolean) ?? undefined;
}
