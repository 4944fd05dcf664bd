import { ConfigurationError, type JsonObject, type PaymentRequired } from "@tollway/core";
import { assertKnownOptions, httpUrl } from "@tollway/core/internal/config";
import { bodyPrefix, canonicalJson, decodeHeader, encodeHeader, limits } from "@tollway/core/internal/data";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { CHALLENGE_HEADER, dialects } from "@tollway/core/internal/wire";
import { challengeReply } from "../challenge/challenge";
import { compileRoute } from "../config/compile-route";
import { OFFER_OPTIONS, type Route } from "../config/route";
import { priceRequest } from "../pricing/pricing";
import type { Reply } from "../reply";
import { createContext } from "../request/context";
import type { Incoming } from "../request/incoming";
import type { Seller } from "../seller";
import { bodyOf, toRecord } from "./results";
import type { Requirements, RequirementsOptions, StepsRequest } from "./types";

/** What lies behind a `Requirements`. */
export interface PricedItem {
  requirements: Requirements;
  route: Route<StepsRequest>;
  /** Made ahead, so that asking for it need not be awaited. */
  challenge(error?: string): Reply;
  /** A request for this item that carries the payment. */
  request(header: string): Incoming<StepsRequest>;
}

const OPTIONS: (keyof RequirementsOptions)[] = [
  ...OFFER_OPTIONS,
  "price",
  "method",
  "mimeType",
  "evvm",
  "inputSchema",
  "outputSchema",
];

const MAX_ERROR_LENGTH = 120;

export async function priceItem(
  seller: Seller<StepsRequest>,
  options: RequirementsOptions,
): Promise<PricedItem> {
  assertKnownOptions("createRequirements", options, OPTIONS, { texts: ["method"] });
  const { price, resource, method = "GET", ...rest } = options;
  const url = httpUrl("resource", resource ?? "http://localhost/");
  if (!/^[A-Z]{1,20}$/.test(method)) throw new ConfigurationError('method must be like "GET" or "POST".');
  if (!resource && (rest.inputSchema || rest.outputSchema))
    throw new ConfigurationError("Discovery needs the URL of what is sold.", { hint: "Add resource." });
  const route = compileRoute<StepsRequest>(
    { ...rest, price: typeof price === "function" ? await price() : price },
    seller,
  );
  if (route.schemes.some(isPrepaid) || typeof route.offers === "function") {
    throw new ConfigurationError("Direct transfers and computed memos need a challenge for each request.", {
      hint: "Use paywall() for them.",
    });
  }

  // It stands in for the body, so that a payment that was charged for one thing cannot be recovered for another.
  const item = new TextEncoder().encode(canonicalJson([route.description, route.offers]));
  const request = (requirements: Requirements, header?: string): Incoming<StepsRequest> => ({
    native: { requirements },
    method,
    target: url.pathname + url.search,
    protocol: url.protocol === "https:" ? "https" : "http",
    host: url.host,
    peer: undefined,
    header: (name) => (name === dialects.v2.paymentHeader ? header : undefined),
    headerNames: () => [],
    peekBody: async (maxBytes) => bodyPrefix([item], maxBytes),
    hasGone: () => false,
  });

  const context = createContext(seller, request({ resource: { url: url.href }, accepts: [] }));
  const reply = await challengeReply(priceRequest(context, [route]));
  const { resource: described = { url: url.href }, accepts } = inHeader(reply) as PaymentRequired;
  const requirements = { resource: described, accepts };
  return {
    requirements,
    route,
    challenge: (error) => (error ? withError(reply, error.slice(0, MAX_ERROR_LENGTH)) : reply),
    request: (header) => request(requirements, header),
  };
}

function inHeader({ headers }: Reply): JsonObject {
  return decodeHeader(toRecord(headers)[CHALLENGE_HEADER] ?? "", limits.header) as JsonObject;
}

function withError(reply: Reply, error: string): Reply {
  const header = encodeHeader({ ...inHeader(reply), error });
  return {
    status: reply.status,
    headers: reply.headers.map(([name, value]) => [name, name === CHALLENGE_HEADER ? header : value]),
    body: JSON.stringify({ ...bodyOf(reply), error }),
  };
}
