import { abortable, deferred } from "@tollway/core/internal/time";
import type { Call } from "../http/call";
import { withinTime } from "../http/deadline";
import type { SignedPayment } from "../sign";
import { type Content, contentOf, headOf } from "./identity";

/** A payment that has left, and whose content has not reached the caller. */
export interface OpenPayment {
  payment: SignedPayment;
  /** The request that it was signed for. It is worked out only once a call has ended with the payment open. */
  request?: { head: string; content: Promise<Content | undefined> };
  /** When it is forgotten. */
  until?: number;
  /** When a call last ended with it open. */
  leftAt?: number;
  /** `"unlikely"`: the seller has answered each sending with a 4xx and no receipt. */
  charge: "unlikely" | "unknown" | "certain";
  /** The seller has said that it will not take this payment again. */
  isTurnedDown?: boolean;
  /** The caller got the part of a stream that it wanted, or that it was charged for. */
  isServedInPart?: boolean;
}

/** The payments that calls have left open. One that is taken belongs to that call, so calls made at once each pay. */
export interface OpenPayments {
  take(call: Call): Promise<OpenPayment | undefined>;
  /** For a caller that sends a payment by itself. */
  takeOver(headers: Headers): OpenPayment | undefined;
  leave(open: OpenPayment, call: Call): void;
  /** Runs a call once the aborted ones before it have said what they left open. */
  inTurn<Result>(call: Call, task: () => Promise<Result>): Promise<Result>;
}

const MAX_OPEN = 1000;
// As long as a Tollway seller keeps an answer, by default.
const KEEP_MS = 3_600_000;
// Outlasts a library's retries, which would otherwise go on to pay a second time with no error seen.
const TURNED_DOWN_MS = 60_000;
// A direct transfer cannot be aborted, and takes a few blocks.
const UNWIND_MS = 120_000;

export function createOpenPayments(): OpenPayments {
  /** Oldest first. */
  const payments = new Set<OpenPayment>();
  const running = new Map<string, Set<{ signal: AbortSignal; ended: Promise<void> }>>();

  function forgetOld(): void {
    for (const open of payments)
      if (payments.size > MAX_OPEN || Date.now() >= (open.until ?? 0)) payments.delete(open);
  }

  return {
    async take(call) {
      forgetOld();
      if (payments.size === 0) return undefined;
      const head = headOf(call);
      const alike = [...payments]
        .filter(({ request }) => request?.head === head)
        .sort((a, b) => Number(a.isTurnedDown ?? false) - Number(b.isTurnedDown ?? false));
      if (alike.length === 0) return undefined;
      const [own, ...theirs] = await abortable(
        Promise.all([readContent(call), ...alike.map(({ request }) => request?.content)]),
        call.signal,
      );
      // Another call may have taken one meanwhile.
      return own && alike.find((open, at) => theirs[at]?.digest === own.digest && payments.delete(open));
    },

    takeOver(headers) {
      const isSent = ({ payment }: OpenPayment): boolean =>
        Object.entries(payment.headers).every(([name, value]) => headers.get(name) === value);
      return [...payments].find((open) => isSent(open) && payments.delete(open));
    },

    leave(open, call) {
      open.request ??= { head: headOf(call), content: readContent(call) };
      open.leftAt = Date.now();
      open.until = Math.min(
        open.until ?? Infinity,
        open.leftAt + (open.isTurnedDown ? TURNED_DOWN_MS : KEEP_MS),
      );
      payments.add(open);
      forgetOld();
    },

    // A library that times out aborts its call and retries, without waiting for that call to reject.
    async inTurn({ url, signal }, task) {
      const twins = running.get(url) ?? new Set();
      const aborted = [...twins].filter((twin) => twin.signal.aborted);
      const { promise: ended, resolve } = deferred<void>();
      const own = signal && { signal, ended };
      if (own) running.set(url, twins.add(own));
      try {
        if (aborted.length > 0) {
          const unwound = Promise.all(aborted.map((twin) => twin.ended));
          await withinTime(UNWIND_MS, signal, () => unwound).catch(() => signal?.throwIfAborted());
          for (const twin of aborted) twins.delete(twin);
        }
        return await task();
      } finally {
        if (own) twins.delete(own);
        if (twins.size === 0 && running.get(url) === twins) running.delete(url);
        resolve();
      }
    },
  };
}

function readContent(call: Call): Promise<Content | undefined> {
  return contentOf(call).catch(() => undefined);
}
