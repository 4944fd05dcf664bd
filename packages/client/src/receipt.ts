import { decodeReceipt, type Receipt } from "@tollway/core";
import { receiptHeaders } from "@tollway/core/internal";

const inherited = new WeakMap<object, Headers>();

/**
 * Reads the seller's receipt, if the response has one.
 *
 * @example
 * readReceipt(await paidFetch(url))?.transaction; // "0x…"
 */
export function readReceipt(response: Pick<Response, "headers">): Receipt | undefined {
  const header = findHeader(response.headers) ?? findHeader(inherited.get(response));
  return header ? decodeReceipt(header) : undefined;
}

export function hasReceipt(response: Response): boolean {
  return findHeader(response.headers) !== undefined;
}

/** A paid redirect carries the receipt, and the caller sees only the response that it led to. */
export function inheritReceipt(response: Response, redirect: Response): void {
  inherited.set(response, redirect.headers);
}

function findHeader(headers: Headers | undefined): string | undefined {
  return receiptHeaders.map((name) => headers?.get(name) ?? undefined).find(Boolean);
}
