import { type Challenge, decodeChallenge, parseChallenge } from "@tollway/core";
import { parseJson } from "@tollway/core/internal/data";
import { CHALLENGE_HEADER, recogniseDialect } from "@tollway/core/internal/wire";
import { SHORT_BODY_MS, withinTime } from "./http/deadline";
import { peekBody } from "./http/small-body";

/** A challenge, and who made it. */
export interface Quote extends Challenge {
  /** The URL that answered 402. A payment for this quote goes to its origin and nowhere else. */
  url: string;
}

/**
 * Reads what a 402 asks for, and leaves its body unread.
 * Resolves to `undefined` for any other response, including a 402 that is not x402.
 *
 * @example
 * const quote = await readQuote(await fetch(url));
 * quote?.offers[0].amount; // 10000n
 */
export async function readQuote(response: Response): Promise<Quote | undefined> {
  return quoteOf(response, undefined);
}

export async function quoteOf(
  response: Response,
  signal: AbortSignal | undefined,
): Promise<Quote | undefined> {
  if (!isChallenge(response)) return undefined;
  const challenge = await readChallenge(response, signal);
  return challenge && { ...challenge, url: response.url };
}

/** A seller answers 412 where the buyer must approve a spender first. */
export function isChallenge({ status, headers }: Response): boolean {
  return status === 402 || (status === 412 && headers.has(CHALLENGE_HEADER));
}

async function readChallenge(
  response: Response,
  signal: AbortSignal | undefined,
): Promise<Challenge | undefined> {
  const header = response.headers.get(CHALLENGE_HEADER);
  let unreadable: unknown;
  try {
    if (header) return decodeChallenge(header);
  } catch (error) {
    unreadable = error;
  }
  const body = await readJsonBody(response, signal);
  if (recogniseDialect(body)) return parseChallenge(body);
  if (unreadable) throw unreadable;
  return undefined;
}

/** Rejects, and closes the response, if the body is slow to come. */
export async function readJsonBody(response: Response, signal: AbortSignal | undefined): Promise<unknown> {
  const { bytes, complete } = await withinTime(SHORT_BODY_MS, signal, (ending) => peekBody(response, ending));
  try {
    return complete ? parseJson(bytes) : undefined;
  } catch {
    return undefined;
  }
}
