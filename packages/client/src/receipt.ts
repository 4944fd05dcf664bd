import { decodeReceipt, type Receipt } from "@tollway/core";
import { receiptHeaders } from "@tollway/core/internal/wire";
import type { SignedPayment } from "./sign";

/** A payment, and the headers of the response to it. */
export interface Purchase {
  payment: SignedPayment;
  headers: Headers;
}

const purchases = new WeakMap<object, Purchase>();

/**
 * Reads the seller's receipt, if the response or a redirect on the way to it has one.
 *
 * @example
 * readReceipt(await paidFetch(url))?.transaction; // "0x…"
 */
export function readReceipt(response: Pick<Response, "headers">): Receipt | undefined {
  const header = findHeader(response.headers) ?? findHeader(purchases.get(response)?.headers);
  return header ? decodeReceipt(header) : undefined;
}

/**
 * The payment that the client sent for a response. If a stream breaks off, or the handler failed after
 * the charge, send it again.
 *
 * @example
 * response = await client.send(readPayment(response), url, init);
 */
export function readPayment(response: Response): SignedPayment | undefined {
  return purchases.get(response)?.payment;
}

export function purchaseOf(response: Response): Purchase | undefined {
  return purchases.get(response);
}

export function notePurchase(response: Response, purchase: Purchase): void {
  purchases.set(response, purchase);
}

/** A receipt that cannot be read must not cost the buyer the content that came with it. */
export function receiptOf(response: Pick<Response, "headers">): Receipt | undefined {
  try {
    return readReceipt(response);
  } catch {
    return undefined;
  }
}

function findHeader(headers: Headers | undefined): string | undefined {
  return receiptHeaders.map((name) => headers?.get(name) ?? undefined).find(Boolean);
}
