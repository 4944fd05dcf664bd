import {
  type Challenge,
  ConfigurationError,
  type DialectName,
  formatChallenge,
  type JsonObject,
  type Offer,
  type Payment,
  PaymentVerificationError,
  type Resource,
} from "@tollway/core";
import { encodeHeader } from "@tollway/core/internal/data";
import { isPrepaid } from "@tollway/core/internal/schemes";
import {
  CHALLENGE_HEADER,
  dialects,
  reasons,
  refusalCode,
  saysAlreadyUsed,
} from "@tollway/core/internal/wire";
import type { Pricing, RouteDetails } from "../config/route";
import { declareExtensions } from "../extensions/entries";
import type { PricedRequest } from "../pricing/pricing";
import { errorReply, type HeaderList, jsonHeaders, notChargedHeader, type Reply } from "../reply";
import { schemeOf } from "../schemes/index";
import { fillTemplate, hasTemplate, MAX_CHALLENGE_LENGTH, makeTemplate } from "./template";

export interface Refused {
  reason: string;
  message?: string;
  headers?: HeaderList;
  /** The store would show it if this payment had been charged. */
  isOnRecord?: boolean;
  dialect?: DialectName;
}

const MAX_URL_LENGTH = 1024;
const MAX_REASON_LENGTH = 120;
const MAX_MESSAGE_LENGTH = 500;
// Their fields do not collide.
const HEADER_DIALECTS = ["v2", "t402", "evvm"] as const;
const V1_DIALECTS: readonly DialectName[] = ["v1", "x402x", "t402-v1"];

/** A 402: v2 and its kin in the header and the older dialects in the body, so that every generation can pay. */
export async function challengeReply<Req>(context: PricedRequest<Req>, refused?: Refused): Promise<Reply> {
  const pricing = await context.pricing();
  const { route, supportVersion } = pricing;
  const url = fitUrl(context.url());
  if (!refused && hasTemplate(route)) {
    const ready = fillTemplate(route, supportVersion, url);
    if (ready) return ready;
    await makeTemplate(pricing, (mark) => writeChallenge(pricing, mark));
  }
  const { header, body } = await writeChallenge(pricing, url, refused);
  const status = refused?.reason === reasons.permit2Allowance ? 412 : 402;
  return { status, headers: [...jsonHeaders, [CHALLENGE_HEADER, header], ...(refused?.headers ?? [])], body };
}

async function writeChallenge<Req>(
  pricing: Pricing<Req>,
  url: string,
  refused?: Refused,
): Promise<{ header: string; body: string }> {
  const { route } = pricing;
  const offers = await Promise.all(pricing.offers.map((offer) => schemeOf(offer).issue(pricing, offer)));
  const error = refused?.reason.slice(0, MAX_REASON_LENGTH) ?? "Payment required";
  const challenge: Challenge = {
    dialect: "v2",
    error,
    resource: describe(route, url),
    offers,
    extensions: await declareExtensions(pricing, offers),
  };
  const header = encodeWithinLimit(challenge);

  const { inputSchema, outputSchema: output } = route;
  const outputSchema = (inputSchema || output) && {
    input: { type: "http", method: pricing.incoming.method, ...inputSchema },
    output,
  };
  const resource = { ...challenge.resource, outputSchema };
  const older = inDialects({ ...challenge, resource }, [v1Dialect(offers, refused?.dialect), "direct"]);
  const code = refused ? refusalCode(error) : "PAYMENT_REQUIRED";
  const body = { ...older, code, message: refused?.message?.slice(0, MAX_MESSAGE_LENGTH) };
  return { header, body: JSON.stringify(body) };
}

function inDialects(challenge: Challenge, names: readonly DialectName[]): JsonObject {
  const messages = names.map((dialect) =>
    formatChallenge({ ...challenge, dialect, offers: dialects[dialect].expressible(challenge.offers) }),
  );
  return Object.assign({}, ...messages);
}

/** The v1 client rejects a body that names one of x402x's networks, so those are listed only where it has nothing to pay. */
function v1Dialect(offers: readonly Offer[], paidIn: DialectName | undefined): DialectName {
  if (paidIn && V1_DIALECTS.includes(paidIn)) return paidIn;
  return dialects.v1.expressible(offers).length > 0 ? "v1" : "x402x";
}

/** Refuses a payment as its dialect expects. */
export async function refusalReply<Req>(
  context: PricedRequest<Req>,
  payment: Payment,
  refused: Refused,
): Promise<Reply> {
  const { reason, message = "The payment was refused.", headers = [], isOnRecord } = refused;
  if (dialects[payment.dialect].refusesWith403) {
    const details = { reason: reason.slice(0, MAX_REASON_LENGTH) };
    return errorReply(
      new PaymentVerificationError(message.slice(0, MAX_MESSAGE_LENGTH), { details }),
      headers,
    );
  }
  const isUncharged = isOnRecord && !isPrepaid(payment.scheme) && !saysAlreadyUsed(reason);
  return challengeReply(context, {
    ...refused,
    dialect: payment.dialect,
    headers: isUncharged ? [...headers, ...notChargedHeader] : headers,
  });
}

/** Tries the most that a request and the facilitator can add. */
export function assertChallengeFits(route: RouteDetails, offers: Offer[], extensions: JsonObject): void {
  encodeWithinLimit({
    dialect: "v2",
    error: "r".repeat(MAX_REASON_LENGTH),
    resource: describe(route, "u".repeat(MAX_URL_LENGTH)),
    offers: offers.map((offer) => ({
      ...offer,
      extra: { ...offer.extra, added: "x".repeat(schemeOf(offer).addedLength(offer)) },
    })),
    extensions,
  });
}

export function resourceOf<Req>({ route, url }: Pricing<Req>): Resource {
  return describe(route, fitUrl(url()));
}

function describe({ resource, description, mimeType }: RouteDetails, requestUrl: string): Resource {
  return { url: resource ?? requestUrl, description, mimeType };
}

function encodeWithinLimit(challenge: Challenge): string {
  const header = encodeHeader(inDialects(challenge, HEADER_DIALECTS));
  if (header.length <= MAX_CHALLENGE_LENGTH) return header;
  // A buyer can pay without the route's description of itself.
  const { bazaar, ...extensions } = challenge.extensions;
  if (bazaar) return encodeWithinLimit({ ...challenge, extensions });
  throw new ConfigurationError(
    `The challenge needs a ${header.length}-byte header, and the limit is ${MAX_CHALLENGE_LENGTH}.`,
    {
      hint: "Shorten the description, or offer fewer networks, schemes or extensions.",
    },
  );
}

/** The query stays out: it may hold credentials, and the URL is passed on to the facilitator. */
export function fitUrl(url: string): string {
  const withoutQuery = url.replace(/[?#].*/s, "");
  return withoutQuery
    .replace(/[^\x21-\x7e]|["\\]/gu, (odd) => encodeURIComponent(odd))
    .slice(0, MAX_URL_LENGTH);
}
