import { decodeHeader, encodeHeader } from "./base64";
import { type DialectName, dialects, findDialect } from "./dialects/index";
import { InvalidPaymentRequestError } from "./errors";
import type { JsonObject } from "./json";
import { limits } from "./limits";
import type { Offer } from "./offer";
import { explain } from "./schema";

export interface Resource {
  url: string;
  description?: string;
  mimeType?: string;
  [field: string]: unknown;
}

/** What a 402 says. The wire calls it `PaymentRequired`. */
export interface Challenge {
  dialect: DialectName;
  resource: Resource;
  /** The offers that could be read. The others are left out. */
  offers: Offer[];
  extensions: JsonObject;
  /** Why payment is asked for, or why the last one was refused. */
  error?: string;
}

const UNREADABLE = "The challenge cannot be read.";

/** Reads a challenge's JSON, in any dialect. */
export function parseChallenge(json: unknown): Challenge {
  return explain(InvalidPaymentRequestError, UNREADABLE, () => findDialect(json).parseChallenge(json));
}

/** Writes a challenge's JSON in its dialect. */
export function formatChallenge(challenge: Challenge): JsonObject {
  return dialects[challenge.dialect].formatChallenge(challenge);
}

/**
 * Reads a `PAYMENT-REQUIRED` header.
 *
 * @example
 * const { offers } = decodeChallenge(response.headers.get("payment-required"));
 */
export function decodeChallenge(header: string): Challenge {
  return parseChallenge(
    explain(InvalidPaymentRequestError, UNREADABLE, () => decodeHeader(header, limits.header)),
  );
}

export function encodeChallenge(challenge: Challenge): string {
  return encodeHeader(formatChallenge(challenge));
}
