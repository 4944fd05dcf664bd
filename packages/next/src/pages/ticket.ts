import { ConfigurationError } from "@tollway/core";
import { decodeHeader, encodeHeader, fromBase64, toBase64 } from "@tollway/core/internal/data";
import type { Caller, PaymentInfo } from "@tollway/server";

/** Who middleware let in to a page. */
export interface Visitor {
  /** The path that was priced, with no base path or locale. */
  path: string;
  /** Missing if the request got in with no payment: see `caller.via`. */
  payment?: PaymentInfo;
  caller: Caller;
}

/** Carries a visitor from middleware to the page, which share no memory. It is never sent to the buyer. */
export interface Tickets {
  write(visitor: Visitor): Promise<string>;
  read(ticket: string | null): Promise<Visitor | undefined>;
}

interface Content extends Omit<Visitor, "payment"> {
  payment?: Omit<PaymentInfo, "amount"> & { amount: string };
  expiresAt: number;
}

export const TICKET_HEADER = "x-tollway-visitor";

const LIFE_MS = 60_000;
const MAX_LENGTH = 64 * 1024;
const TICKET = /^([\w+/=]+)\.([\w+/]{43}=)$/;
const HMAC = { name: "HMAC", hash: "SHA-256" };

const utf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
// The secret may sign other things too.
const signed = (content: string): Uint8Array<ArrayBuffer> => utf8(`${TICKET_HEADER} 1 ${content}`);

export function createTickets(secret: string | undefined): Tickets {
  const hint = "Make one with: openssl rand -hex 32";
  if (secret !== undefined && (typeof secret !== "string" || secret.length < 32 || secret.length > 1024))
    throw new ConfigurationError("secret must be text of 32 to 1,024 characters.", { hint });
  const keyOf = (text: string): Promise<CryptoKey> =>
    crypto.subtle.importKey("raw", utf8(text), HMAC, false, ["sign", "verify"]);

  return {
    async write(visitor) {
      if (!secret) return "unsigned";
      const payment = visitor.payment && { ...visitor.payment, amount: visitor.payment.amount.toString() };
      const content = encodeHeader({
        ...visitor,
        payment,
        expiresAt: Date.now() + LIFE_MS,
      } satisfies Content);
      const signature = await crypto.subtle.sign(HMAC, await keyOf(secret), signed(content));
      return `${content}.${toBase64(new Uint8Array(signature))}`;
    },

    async read(ticket) {
      if (!secret) throw new ConfigurationError("pay.visitor() needs the paywall's secret option.", { hint });
      const [, content, signature] = (ticket && ticket.length <= MAX_LENGTH && TICKET.exec(ticket)) || [];
      if (!content || !signature) return undefined;
      if (!(await crypto.subtle.verify(HMAC, await keyOf(secret), fromBase64(signature), signed(content))))
        return undefined;
      const { path, caller, payment, expiresAt } = decodeHeader(content, MAX_LENGTH) as Content;
      if (Date.now() > expiresAt) return undefined;
      return { path, caller, payment: payment && toPayment(payment) };
    },
  };
}

/** As a handler's `payment`, it can go in JSON. */
function toPayment(written: NonNullable<Content["payment"]>): PaymentInfo {
  const payment = { ...written, amount: BigInt(written.amount) };
  return Object.defineProperty(payment, "toJSON", { value: () => written });
}
