import {
  type Challenge,
  ConfigurationError,
  encodeChallenge,
  formatChallenge,
  type Offer,
  type Resource,
} from "@tollway/core";
import { CHALLENGE_HEADER, identifierDeclaration, offersForV1, refusalCode } from "@tollway/core/internal";
import type { RouteDetails } from "./config/route";
import type { Terms } from "./pricing/terms";
import { type HeaderList, jsonReply, type Reply } from "./reply";
import type { Visit } from "./request/visit";

export interface Refused {
  reason: string;
  message?: string;
  headers?: HeaderList;
}

// Node refuses more than 16 KiB of headers, and the buyer's payment echoes most of the challenge.
const MAX_CHALLENGE_LENGTH = 8 * 1024;
const MAX_URL_LENGTH = 1024;
const MAX_REASON_LENGTH = 120;

/** A 402: v2 in the header and v1 in the body, so that both generations can pay. */
export async function challengeReply<Req>(
  visit: Visit<Req>,
  terms: Terms<Req>,
  refused?: Refused,
): Promise<Reply> {
  const { route, quoteScope } = terms;
  const offers = quoteScope
    ? await Promise.all(terms.offers.map((offer) => visit.seller.quotes.sign(offer, quoteScope)))
    : terms.offers;
  const error = refused?.reason.slice(0, MAX_REASON_LENGTH) ?? "Payment required";
  const challenge = buildChallenge(resourceOf(visit, route), offers, error);
  const header = encodeWithinLimit(challenge);

  const { inputSchema, outputSchema: output } = route;
  const outputSchema = (inputSchema || output) && {
    input: { type: "http", method: visit.incoming.method, ...inputSchema },
    output,
  };
  const resource = { ...challenge.resource, outputSchema };
  const v1 = formatChallenge({ ...challenge, dialect: "v1", resource, offers: offersForV1(terms.offers) });
  const body = {
    ...v1,
    code: refused ? refusalCode(error) : "PAYMENT_REQUIRED",
    message: refused?.message?.slice(0, 500),
  };
  return jsonReply(402, body, [[CHALLENGE_HEADER, header], ...(refused?.headers ?? [])]);
}

/** Tries the longest URL and reason that a request can add. */
export function assertChallengeFits(route: RouteDetails, offers: Offer[]): void {
  encodeWithinLimit(
    buildChallenge(describe(route, "u".repeat(MAX_URL_LENGTH)), offers, "r".repeat(MAX_REASON_LENGTH)),
  );
}

export function resourceOf<Req>(visit: Visit<Req>, route: RouteDetails): Resource {
  return describe(route, fitUrl(visit.url()));
}

function describe({ resource, description, mimeType }: RouteDetails, requestUrl: string): Resource {
  return { url: resource ?? requestUrl, description, mimeType };
}

function buildChallenge(resource: Resource, offers: Offer[], error: string): Challenge {
  return { dialect: "v2", error, resource, offers, extensions: identifierDeclaration };
}

function encodeWithinLimit(challenge: Challenge): string {
  const header = encodeChallenge(challenge);
  if (header.length <= MAX_CHALLENGE_LENGTH) return header;
  throw new ConfigurationError(
    `The challenge needs a ${header.length}-byte header, and the limit is ${MAX_CHALLENGE_LENGTH}.`,
    {
      hint: "Shorten the description, or offer fewer networks.",
    },
  );
}

/** The query stays out: it may hold credentials, and the URL is passed on to the facilitator. */
function fitUrl(url: string): string {
  const withoutQuery = url.replace(/[?#].*/s, "");
  return withoutQuery
    .replace(/[^\x21-\x7e]|["\\]/gu, (odd) => encodeURIComponent(odd))
    .slice(0, MAX_URL_LENGTH);
}
