import { decodeHeader, encodeHeader } from "../data/base64";
import type { JsonObject } from "../data/json";
import { limits } from "../data/limits";
import { explain } from "../data/schema";
import { InvalidPaymentRequestError } from "../errors";
import { dialects, findDialect } from "./dialects/index";
import type { Challenge } from "./model";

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
