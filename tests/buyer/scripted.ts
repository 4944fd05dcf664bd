// A seller that is only a function, for tests that need no chain and no socket.
import { createClient } from "@tollway/client";
import { vi } from "vitest";
import { NETWORK, PAYEE, payloadFor, SHOP, USDC } from "../release/market.mjs";

export { SHOP };

const base64 = (value) => btoa(JSON.stringify(value));

export const RECEIPT = {
  "payment-response": base64({ success: true, transaction: "0x1", network: NETWORK }),
};
export const PENDING = {
  "payment-response": base64({ success: false, errorReason: "settlement_pending", network: NETWORK }),
};
export const NOT_CHARGED = { "payment-outcome": "not-charged" };

export const reply = (status, headers, body = null) => new Response(body, { status, headers });
export const served = () => reply(200, RECEIPT, "content");
export const lost = () => Promise.reject(new TypeError("fetch failed"));
export const silent = () => new Promise(() => {});

export function challenge({ error, headers, ...change } = {}) {
  const offer = { scheme: "exact", network: NETWORK, amount: "10000", asset: USDC, payTo: PAYEE };
  const accepts = [{ ...offer, maxTimeoutSeconds: 300, ...change }];
  const required = base64({ x402Version: 2, error, resource: { url: SHOP }, accepts });
  return reply(402, { "payment-required": required, ...headers });
}

/** A body that the test writes. */
export function tap(first = "a") {
  const made = { cancel: vi.fn(), write: (text) => made.controller.enqueue(new TextEncoder().encode(text)) };
  made.body = new ReadableStream({
    start: (controller) => void Object.assign(made, { controller }),
    cancel: made.cancel,
  });
  made.write(first);
  return made;
}

/** Paid requests get `answers` in turn, and then the content. `sent` numbers the payment that each carried. */
export function scripted(answers = [], options = {}) {
  const payments = [];
  const s = { answers, sent: [], requests: [], unpaid: () => challenge() };
  s.sign = vi.fn(async (offer) => payloadFor(offer, `payment ${s.sign.mock.calls.length}`));
  s.client = createClient({
    wallets: [{ supports: () => true, sign: s.sign }],
    retry: { attempts: 1 },
    async fetch(url, init) {
      const request = { url, ...init };
      const payment = init.headers.get("payment-signature");
      if (!payment) return s.unpaid(request);
      if (!payments.includes(payment)) payments.push(payment);
      s.sent.push(payments.indexOf(payment) + 1);
      s.requests.push(request);
      return (answers.shift() ?? served)(request);
    },
    ...options,
  });
  /** Resolves to the text, the error status or the error. */
  s.call = (init, url = SHOP) =>
    s.client
      .fetch(url, init)
      .then((response) => (response.ok ? response.text() : response.status))
      .catch((error) => error.code ?? error.message);
  return s;
}
