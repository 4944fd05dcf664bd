import { ConfigurationError } from "@tollway/core";
import { decodeHeader, encodeHeader, fromBase64, toBase64 } from "@tollway/core/internal/data";
import type { Caller, PaymentInfo } from "@tollway/server";

/** Who middleware let in to a page. */
export interface Visitor {
  /** The path that was priced, with no base path, locale or trailing slash. */
  path: string;
  /** Missing if the request got in with no payment: see `caller.via`. */
  payment?: PaymentInfo;
  caller: Caller;
}

export interface Ticket extends Visitor {
  /** Every path whose price was looked up, such as both ends of a rewrite. The dearest was charged. Default: `path`. */
  pages?: string[];
  /** The table lists the page as `false`. */
  isFree?: boolean;
}

/** Carries a visitor from middleware to the page, which share no memory. It is never sent to the buyer. */
export interface Tickets {
  assertSecret(): void;
  write(ticket: Ticket): Promise<string>;
  read(text: string | null | undefined): Promise<Ticket | undefined>;
}

interface Content extends Omit<Ticket, "payment"> {
  payment?: Omit<PaymentInfo, "amount"> & { amount: string };
  expiresAt: number;
}

export const TICKET_HEADER = "x-tollway-visitor";
export const SECRET_HINT = "Make one with: openssl rand -hex 32";

const LIFE_MS = 60_000;
const MAX_LENGTH = 64 * 1024;
const FREE = "free:";
const TICKET = /^(?:free:)?([\w+/=]+)\.([\w+/]{43}=)$/;
const HMAC = { name: "HMAC", hash: "SHA-256" };

const utf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
// The secret may sign other things too.
const signed = (content: string): Uint8Array<ArrayBuffer> => utf8(`${TICKET_HEADER} 1 ${content}`);

export function createTickets(secret: string | undefined): Tickets {
  function assertSecret(): void {
    if (secret) return;
    throw new ConfigurationError("A page's guard and pay.visitor() need the paywall's secret option.", {
      hint: SECRET_HINT,
    });
  }
  function key(): Promise<CryptoKey> {
    assertSecret();
    return crypto.subtle.importKey("raw", utf8(secret ?? ""), HMAC, false, ["sign", "verify"]);
  }

  return {
    assertSecret,

    async write(ticket) {
      const content = encodeTicket(ticket, LIFE_MS);
      const signature = await crypto.subtle.sign(HMAC, await key(), signed(content));
      return `${ticket.isFree ? FREE : ""}${content}.${toBase64(new Uint8Array(signature))}`;
    },

    async read(text) {
      assertSecret();
      const [, content, signature] = (text && text.length <= MAX_LENGTH && TICKET.exec(text)) || [];
      if (!content || !signature) return undefined;
      const isSigned = await crypto.subtle.verify(HMAC, await key(), fromBase64(signature), signed(content));
      return isSigned ? decodeTicket(content) : undefined;
    },
  };
}

/** Whether the header says that middleware has sold this request. It proves nothing. */
export function saysSold(text: string | null | undefined): boolean {
  return typeof text === "string" && !text.startsWith(FREE);
}

export function toVisitor({ path, caller, payment }: Ticket): Visitor {
  return { path, caller, payment };
}

export function encodeTicket(ticket: Ticket, lifeMs: number): string {
  const payment = ticket.payment && { ...ticket.payment, amount: ticket.payment.amount.toString() };
  return encodeHeader({ ...ticket, payment, expiresAt: Date.now() + lifeMs } satisfies Content);
}

export function decodeTicket(content: string): Ticket | undefined {
  const { payment, expiresAt, ...rest } = decodeHeader(content, MAX_LENGTH) as Content;
  return Date.now() > expiresAt ? undefined : { ...rest, payment: payment && toPayment(payment) };
}

/** As a handler's `payment`, it can go in JSON. */
function toPayment(written: NonNullable<Content["payment"]>): PaymentInfo {
  const payment = { ...written, amount: BigInt(written.amount) };
  return Object.defineProperty(payment, "toJSON", { value: () => written });
}
