import { ConfigurationError, type Receipt, X402Error } from "@tollway/core";
import { discard, limits, quote as quoteText } from "@tollway/core/internal/data";
import { isPrepaid, SELF_PAID } from "@tollway/core/internal/schemes";
import { sleep } from "@tollway/core/internal/time";
import {
  CHALLENGE_HEADER,
  DEFERRED,
  dialects,
  envelopeMessage,
  NOT_CHARGED,
  OUTDATED,
  REQUEST_NUMBER_HEADER,
  reasons,
  saysAlreadyUsed,
} from "@tollway/core/internal/wire";
import { cutShort, PaymentPendingError } from "./errors";
import { type Call, dispatch } from "./http/call";
import { withinTime } from "./http/deadline";
import { hidesRedirects, staysOnOrigin } from "./http/redirect";
import { peekBody } from "./http/small-body";
import type { Fetch, RetryOptions } from "./options";
import { patienceMs } from "./patience";
import type { Ending, Policy } from "./policy/policy";
import { isChallenge, type Quote, quoteOf, readJsonBody } from "./quote";
import { notePurchase, receiptOf } from "./receipt";
import { pauseMs } from "./retry";
import type { SignedPayment } from "./sign";
import type { Tracker } from "./tracker";

/** The seller's answer, or its definite refusal with whatever it now asks for. */
export type Outcome =
  { response: Response } | { reason: string; quote: Quote | undefined; wasDeferred?: boolean };

/** The response to one sending. */
interface Answer {
  response: Response;
  payment: SignedPayment;
  receipt: Receipt | undefined;
  signal: AbortSignal | undefined;
}

export interface Sender {
  fetch: Fetch;
  retry: Required<RetryOptions>;
  policy: Policy;
  tracker: Tracker | undefined;
  nextRequestNumber(): number;
}

/**
 * What has gone before. After `"sent"`, no error says what became of the payment, so each one rejects.
 * `"open"` is the same for refusals, but the handler's own errors come back, as its caller made a plain call.
 */
export type History = "unsent" | "sent" | "open";

// A connection that went dead deserves one more sending, and a seller that stalls no more than that.
const MAX_STALLS = 2;
const TIMER_SLACK_MS = 10;
// A gateway's 502 or 504 is a lost response by another name, and so are Cloudflare's 520 to 524.
const RESEND_STATUSES = [502, 503, 504, 520, 521, 522, 523, 524];
const MACHINE_REASON = /^[a-z][a-z\d]*_\w+$/;
// These say that settling went wrong, not that it did not happen. A broadcast whose answer is lost "failed" too.
const MISHAP =
  /unexpected|unknown|internal|error|exception|time_?out|timed_out|unavailable|unreachable|pending|confirm|(settle|settlement|transaction)_fail/;

const arrived = new WeakSet<Response>();
const finalErrors = new WeakSet<PaymentPendingError>();

/** Sends one payment until the outcome is known. It never signs, and never follows a redirect. */
export async function sendPayment(
  sender: Sender,
  call: Call,
  payment: SignedPayment,
  history: History,
): Promise<Outcome> {
  await sender.tracker?.sending(payment, call);
  const outcome = await (isPrepaid(payment.scheme)
    ? sendProof(sender, call, payment)
    : keepSending(sender, call, payment, history));
  const ending = endingOf(outcome, payment);
  if (ending) await sender.policy.close(payment.id, ending);
  if (ending?.state === "refused") await sender.tracker?.refused(payment);
  return outcome;
}

/** The money has moved, so no refusal is safe. */
function sendProof(sender: Sender, call: Call, payment: SignedPayment): Promise<Outcome> {
  return keepSending(sender, call, payment, "sent").catch((cause: unknown) => {
    if (cause instanceof X402Error) throw cause;
    throw cutShort(payment, cause);
  });
}

function endingOf(outcome: Outcome, payment: SignedPayment): Ending | undefined {
  if (!("response" in outcome)) return { state: "refused", reason: outcome.reason };
  const { response } = outcome;
  const receipt = receiptOf(response);
  if (receipt?.success) return { state: "paid", transaction: receipt.transaction, amount: receipt.amount };
  return isUncharged(response, payment)
    ? { state: "refused", reason: `status ${response.status}` }
    : undefined;
}

async function keepSending(
  { fetch, retry, nextRequestNumber }: Sender,
  call: Call,
  payment: SignedPayment,
  history: History,
): Promise<Outcome> {
  const paid = withPayment(call, payment);
  const limitMs = patienceMs(payment, call);
  let timeLeftMs = MAX_STALLS * (limitMs ?? Infinity);
  let attempt = 0;
  let receipt: Receipt | undefined;
  let cause: unknown;
  // Sendings that the seller put off untouched cannot have been charged.
  let deferrals = 0;
  // In a browser the header would fail the seller's CORS rules.
  let isNumbering = !hidesRedirects();
  let wasRepeated = false;

  async function sendOnce(): Promise<Response> {
    const number = isNumbering ? { [REQUEST_NUMBER_HEADER]: String(nextRequestNumber()) } : {};
    const response = await receive(fetch, withHeaders(paid, number), limitMs);
    if (!isNumbering || response.headers.get(OUTDATED.header) !== OUTDATED.value) return response;
    // Something below repeats requests by itself, or another client's clock is ahead. Numbers would only get in the way.
    discard(response.body);
    [isNumbering, wasRepeated] = [false, true];
    return sendOnce();
  }

  while (attempt < retry.attempts && timeLeftMs > 0) {
    const sentAt = Date.now();
    const response = await sendOnce().catch((error: unknown) => {
      call.signal?.throwIfAborted();
      cause = error;
      return undefined;
    });
    if (response) {
      const latest = receiptOf(response);
      const resent = history === "sent" || wasRepeated || attempt > deferrals;
      receipt = latest ?? receipt;
      const answer = { response, payment, receipt: latest, signal: call.signal };
      if (!callsForResend(response, latest, resent) && !(await isNotSeenYet(answer))) {
        const isInDoubt = resent || (history === "open" && isChallenge(response));
        return { ...(await judge(answer, isInDoubt)), wasDeferred: deferrals > 0 };
      }
      if (response.status === 409 && response.headers.get(DEFERRED.header) === DEFERRED.value) deferrals++;
      cause = new Error(`The seller answered ${response.status}.`);
      discard(response.body);
    }
    // A timer may fire a moment early.
    timeLeftMs -= Date.now() - sentAt + TIMER_SLACK_MS;
    if (++attempt < retry.attempts && timeLeftMs > 0)
      await sleep(pauseMs(retry, attempt - 1, response), call.signal);
  }
  if (history === "unsent" && !wasRepeated && deferrals === attempt)
    return { reason: reasons.fundsReserved, quote: undefined };
  throw new PaymentPendingError(`The payment was sent ${attempt} times with no clear answer.`, {
    payment,
    receipt,
    cause,
  });
}

function withPayment(call: Call, payment: SignedPayment): Call {
  const { origin } = new URL(call.url);
  if (origin !== payment.origin) {
    throw new ConfigurationError(`This payment is for ${payment.origin}, not ${origin}.`, {
      hint: "Send it to the quote's url.",
    });
  }
  return withHeaders(call, payment.headers);
}

function withHeaders(call: Call, added: Readonly<Record<string, string | undefined>>): Call {
  const headers = new Headers(call.headers);
  for (const [name, value] of Object.entries(added)) if (value !== undefined) headers.set(name, value);
  return { ...call, headers };
}

/** The numbers go by the clock, so that they still rise after a restart. */
export function requestNumbers(): () => number {
  let last = 0;
  return () => (last = Math.max(Date.now(), last + 1));
}

/**
 * A small response is taken in whole, so that one that breaks off counts as lost and is asked for again.
 * The call's signal does not reach any other body: whoever reads that must watch it.
 */
function receive(fetch: Fetch, call: Call, limitMs: number | undefined): Promise<Response> {
  return withinTime(limitMs, call.signal, async (signal, timer) => {
    const response = await dispatch(fetch, call, { ...staysOnOrigin(call), signal });
    const length = Number(response.headers.get("content-length") ?? Number.NaN);
    if (!response.ok || !(length <= limits.body) || signal.aborted) return response;
    timer.start();
    if ((await peekBody(response, signal)).complete) arrived.add(response);
    return response;
  });
}

/** Whether all of the body is in memory. */
export function hasArrived(response: Response): boolean {
  return arrived.has(response);
}

export function isUncharged(response: Response, { scheme }: SignedPayment): boolean {
  return saysNotCharged(response) && !isPrepaid(scheme) && !receiptOf(response)?.success;
}

function saysNotCharged({ headers }: Response): boolean {
  return headers.get(NOT_CHARGED.header) === NOT_CHARGED.value;
}

function callsForResend(response: Response, receipt: Receipt | undefined, resent: boolean): boolean {
  const { status, headers } = response;
  if (status < 400 || receipt?.success || saysNotCharged(response)) return false;
  if (receipt?.errorReason === reasons.pending || (resent && status === 429)) return true;
  // A 409 without Retry-After is the application's own conflict.
  return RESEND_STATUSES.includes(status) || (status === 409 && headers.has("retry-after"));
}

/** Other vendors' sellers refuse a transfer that their node has not seen yet. */
async function isNotSeenYet({ response, payment, receipt, signal }: Answer): Promise<boolean> {
  if (receipt) return false;
  if (response.status === 403) return dialects.direct.paymentHeader in payment.headers;
  return (
    response.status === 402 &&
    payment.scheme === SELF_PAID &&
    /confirmed/i.test((await plainReason(response, signal)) ?? "")
  );
}

async function plainReason(response: Response, signal: AbortSignal | undefined): Promise<string | undefined> {
  return envelopeMessage(await readJsonBody(response, signal).catch(() => undefined));
}

async function judge({ response, payment, receipt, signal }: Answer, resent: boolean): Promise<Outcome> {
  const { status, headers } = response;
  const isCertain = isUncharged(response, payment);
  // A handler may answer 402 for reasons of its own.
  const isRefusal =
    isChallenge(response) && !receipt?.success && (!isCertain || headers.has(CHALLENGE_HEADER));
  // An error in answer to a resend, even "expired" or "no funds", does not say what became of the first sending.
  // Nor does a 402 from a seller that broadcasts a transaction in order to verify it.
  // Nor does a failed receipt that only passes on what went wrong between the seller and its facilitator.
  const isInDoubt =
    status >= 400 &&
    (resent ||
      (status === 402 && payment.scheme === SELF_PAID) ||
      (receipt !== undefined && !namesRefusal(receipt)));
  const isUnknown = isInDoubt && !isCertain && !receipt?.success;
  if (!isRefusal && !isUnknown) {
    notePurchase(response, { payment, headers });
    return { response };
  }

  const quote = await quoteOf(response, signal).catch(() => undefined);
  const given = receipt?.errorReason ?? quote?.error ?? (await plainReason(response, signal));
  const reason = given ?? `status ${status}`;
  // The official seller answers a bare 402 when its settling throws.
  const isBare = !quote && given === undefined && !isCertain;
  discard(response.body);
  if (!isUnknown && !isBare && !saysAlreadyUsed(reason)) return { reason, quote };
  // The abort may be why no reason could be read.
  if (isBare) signal?.throwIfAborted();
  // Other errors, such as a gateway's, may pass.
  const isFinal = isChallenge(response) || (status === 403 && isPrepaid(payment.scheme));
  throw (isFinal ? turnedDown : mayBeTaken)(payment, reason, receipt);
}

function mayBeTaken(payment: SignedPayment, reason: string, receipt?: Receipt): PaymentPendingError {
  const problem = `The seller refused a payment that it may have taken: ${quoteText(reason)}.`;
  return new PaymentPendingError(problem, { payment, receipt, reason });
}

/** For a payment that may have been charged, and that the seller will not take again. */
export function turnedDown(payment: SignedPayment, reason: string, receipt?: Receipt): PaymentPendingError {
  const error = mayBeTaken(payment, reason, receipt);
  finalErrors.add(error);
  return error;
}

export function isTurnedDown(error: PaymentPendingError): boolean {
  return finalErrors.has(error);
}

function namesRefusal({ errorReason = "" }: Receipt): boolean {
  return MACHINE_REASON.test(errorReason) && !MISHAP.test(errorReason);
}
