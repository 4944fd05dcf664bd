import { discard } from "@tollway/core/internal/data";
import { isMetered, isPrepaid } from "@tollway/core/internal/schemes";
import { reasons } from "@tollway/core/internal/wire";
import { cutShort, PaymentPendingError } from "../errors";
import type { Call } from "../http/call";
import { SHORT_BODY_MS, SILENCE_MS } from "../http/deadline";
import { withBody } from "../http/response";
import { type Break, watchBody } from "../http/watch-body";
import { purchaseOf, receiptOf } from "../receipt";
import { hasArrived, isTurnedDown, isUncharged } from "../send";
import type { SignedPayment } from "../sign";
import type { OpenPayment, OpenPayments } from "./open-payments";

/** The payments that one call has sent: one, or more after paid redirects. They stay open unless the call ends well. */
export interface Held {
  /** `call` is the caller's request, without the credits key. */
  add(open: OpenPayment, call: Call): void;
  /** The latest payment has been refused. */
  dropLast(): void;
  answered(response: Response): void;
  failed(error: unknown): void;
  /** The response to give the caller. It throws if the call has been aborted. */
  handOver(response: Response): Response;
}

// A later call may go better. Any other error at the end of a paid redirect would only come again.
const PASSING_ERRORS = /^(408|409|429|5\d\d)$/;

const LIVE_TYPE = /event-stream|ndjson|jsonl|json-seq/i;

export function newPayment(payment: SignedPayment): OpenPayment {
  return { payment, charge: isPrepaid(payment.scheme) ? "certain" : "unlikely" };
}

export function holdPayments(openPayments: OpenPayments | undefined, first: Call): Held {
  const held: { open: OpenPayment; call: Call; before: OpenPayment["charge"] }[] = [];
  /** The last response that answered a payment. */
  let answer: Response | undefined;
  let isAnswerOpen = false;

  function leaveOpen(): void {
    for (const { open, call } of held.splice(0)) openPayments?.leave(open, call);
  }

  function onBreak(response: Response, { isAborted, hasBegun }: Break): void {
    const open = held.at(-1)?.open;
    if (open && hasBegun) {
      const isMeteredStream =
        isMetered(open.payment.scheme) && receiptOf(response)?.errorReason === reasons.pending;
      const isStopped = isAborted && LIVE_TYPE.test(response.headers.get("content-type") ?? "");
      // A plain abort is how a reader stops a feed. A time-out gives a reason of its own, and may be retried.
      if (isStopped && first.signal?.reason?.name === "AbortError") held.length = 0;
      open.isServedInPart = isMeteredStream || isStopped;
    }
    leaveOpen();
  }

  return {
    add(open, call) {
      held.push({ open, call, before: open.charge });
      if (open.charge === "unlikely") open.charge = "unknown";
    },
    dropLast: () => void held.pop(),

    answered(response) {
      const payment = purchaseOf(response)?.payment;
      if (!payment) return;
      answer = response;
      const { open, before } = held.at(-1) ?? {};
      isAnswerOpen = open?.payment === payment;
      if (!open || !isAnswerOpen) return;
      const { status } = response;
      const receipt = receiptOf(response);
      // No library retries a 404, so if the seller will not answer this payment again, the next call is a new one.
      open.isServedInPart = status >= 400 && !PASSING_ERRORS.test(`${status}`);
      if (receipt?.success) open.charge = "certain";
      else if (open.charge !== "certain" && isUncharged(response, payment)) {
        held.pop();
        isAnswerOpen = false;
      } else if (before === "unlikely" && !receipt && status >= 400 && status < 500) open.charge = before;
    },

    failed(error) {
      const open = held.at(-1)?.open;
      if (open && error instanceof PaymentPendingError && error.payment === open.payment)
        open.isTurnedDown ||= isTurnedDown(error);
      leaveOpen();
    },

    handOver(response) {
      const { signal, isTimedByCaller } = first;
      const { status, body } = response;
      const isError = status >= 400;
      const isPaidFor = response === answer || (held.length > 0 && !isError);
      const last = held.at(-1)?.open.payment;
      // A library that has timed out would drop the response unseen.
      if (last && signal?.aborted) {
        discard(body);
        throw isPrepaid(last.scheme) ? cutShort(last, signal.reason) : signal.reason;
      }
      if (isError && ((response === answer && isAnswerOpen) || PASSING_ERRORS.test(`${status}`))) leaveOpen();
      if (isError) held.length = 0;
      // No Response can be made with a status above 599.
      if (!isPaidFor || !body?.getReader || hasArrived(response) || status > 599) return response;
      const limitMs = isError ? SHORT_BODY_MS : isTimedByCaller ? undefined : SILENCE_MS;
      const watch = { signal, limitMs, isTotal: isError, onBreak: (how: Break) => onBreak(response, how) };
      return withBody(response, watchBody(body, watch));
    },
  };
}
