import type { Receipt } from "@tollway/core";
import type { PaymentRecord } from "./record";

// The life of a payment: its states, the events that move it, and what each state allows. No I/O, and no clock.

/**
 * - `paid`: charged and delivered.
 * - `failed`: not charged, and not served.
 * - `undelivered`: charged, and the response has not got through.
 * - `unknown`: the facilitator has not said whether money moved.
 * - `owed`: served, and being settled in the background, or still streaming.
 * - `unpaid`: served first, and settlement then failed.
 */
export type PaymentState = "paid" | "failed" | "undelivered" | "unknown" | "owed" | "unpaid";

type Facts = Omit<PaymentRecord, "version" | "state" | "starts" | "runs" | "delivered">;

export type PaymentEvent =
  | { type: "verified"; facts: Facts }
  // The meter has counted this much.
  | { type: "metered"; amount: bigint }
  // The handler's answer is held, or is a metered stream.
  | { type: "answered" | "streamStarted"; unstored: PaymentRecord["unstored"] }
  // Never a record's first write, which may land after it has failed, and would then be settled unasked.
  | { type: "servedFirst" }
  | { type: "streamEnded"; isPartial: boolean }
  // What the facilitator said.
  | { type: "pending" | "refused" | "settled"; receipt: Receipt }
  | { type: "submitted" } // It is about to be settled, before the handler runs.
  | { type: "storeFailed" } // The store would not take the answer.
  | { type: "restarted" } // The handler starts again, for a buyer who has paid.
  | { type: "left" | "delivered" } // The handler's answer left, if only in part; a response left whole.
  | { type: "closed" | "reported" }; // The time for recovery is over; the seller has been told.

type EventType = PaymentEvent["type"];
type Action = "settle" | "handOver" | "runAgain";

export type State =
  Exclude<PaymentState, "unknown"> | "new" | "verified" | "settling" | "sending" | "streaming";

/** What the ledger calls each state, what its buyer can have done by resending, and what entering it writes. */
// biome-ignore format: one state a line
export const STATES: Record<State, { listedAs: PaymentState; allows: Action[]; stored: Partial<PaymentRecord> }> = {
  new:         { listedAs: "failed",      allows: [],                       stored: { draft: "new" } },
  verified:    { listedAs: "failed",      allows: [],                       stored: { draft: "verified" } },
  // Written before the facilitator is asked, so it also means that the outcome is unknown.
  settling:    { listedAs: "unknown",     allows: ["settle"],               stored: { state: "settling" } },
  sending:     { listedAs: "owed",        allows: ["settle"],               stored: { onCredit: true } },
  // Its amount is still growing, so it cannot be settled. However much of it arrives is what is paid for.
  streaming:   { listedAs: "owed",        allows: [],                       stored: { onCredit: true, delivered: true, streaming: true } },
  owed:        { listedAs: "owed",        allows: ["settle"],               stored: { delivered: true, streaming: undefined } },
  undelivered: { listedAs: "undelivered", allows: ["handOver", "runAgain"], stored: { state: "settled" } },
  // A response can be lost after it has left, so this allows as much, on stricter conditions.
  paid:        { listedAs: "paid",        allows: ["handOver", "runAgain"], stored: { state: "settled", delivered: true } },
  failed:      { listedAs: "failed",      allows: [],                       stored: { state: "refused" } },
  unpaid:      { listedAs: "unpaid",      allows: [],                       stored: { state: "refused" } },
};

/** Where each event leads. An event that is not listed cannot happen. */
// biome-ignore format: one state a line
export const TRANSITIONS: Record<State, { moves: Partial<Record<EventType, State>>; stays: EventType[] }> = {
  new:         { moves: { verified: "verified" },                                         stays: [] },
  verified:    { moves: { submitted: "settling", answered: "settling",
                          streamStarted: "streaming" },                                   stays: ["metered"] },
  settling:    { moves: { settled: "undelivered", refused: "failed",
                          servedFirst: "sending" },                                       stays: ["storeFailed", "pending", "closed", "reported"] },
  sending:     { moves: { settled: "undelivered", refused: "unpaid", delivered: "owed" }, stays: ["left", "pending", "closed", "reported"] },
  streaming:   { moves: { streamEnded: "owed" },                                          stays: ["metered"] },
  owed:        { moves: { settled: "paid", refused: "unpaid" },                           stays: ["pending", "closed", "reported"] },
  undelivered: { moves: { delivered: "paid" },                                            stays: ["restarted", "answered", "storeFailed", "left", "closed", "reported"] },
  paid:        { moves: {},                                                               stays: ["restarted", "answered", "storeFailed", "left", "reported"] },
  failed:      { moves: {},                                                               stays: ["reported"] },
  unpaid:      { moves: {},                                                               stays: ["left", "delivered", "closed", "reported"] },
};

/** The seller may have refunded a closed payment. So it allows nothing, and can only learn its outcome. */
const AFTER_CLOSING: readonly EventType[] = ["pending", "settled", "refused", "reported"];

// The first answer, and one more for a delivery that broke off.
const MAX_RUNS = 2;
// A handler that fails after the charge may be tried again, but one payment must not buy endless work.
const MAX_STARTS = 5;

// biome-ignore format: blanks, until "verified" brings the facts
export const NEW_PAYMENT: PaymentRecord = {
  draft: "new", version: 1, state: "settling", starts: 1, runs: 0, delivered: false,
  createdAt: 0, expiresAt: 0, route: "", payer: "", offer: {}, idempotencyKey: "", request: "",
};

export function stateOf({ draft, state, onCredit, delivered, streaming }: PaymentRecord): State {
  if (draft) return draft;
  if (state === "settled") return delivered ? "paid" : "undelivered";
  if (state === "refused") return onCredit ? "unpaid" : "failed";
  if (streaming) return "streaming";
  return onCredit ? (delivered ? "owed" : "sending") : "settling";
}

function nextState(record: PaymentRecord, type: EventType): State | undefined {
  if (record.closed && !AFTER_CLOSING.includes(type)) return undefined;
  const { moves, stays } = TRANSITIONS[stateOf(record)];
  return stays.includes(type) ? stateOf(record) : moves[type];
}

export function accepts(record: PaymentRecord, { type }: PaymentEvent): boolean {
  return nextState(record, type) !== undefined;
}

/** The record after an event. It throws if the table does not list that event for the record's state. */
export function transition(record: PaymentRecord, event: PaymentEvent): PaymentRecord {
  const next = nextState(record, event.type);
  if (!next) throw new Error(`"${event.type}" cannot happen to a payment that is ${stateOf(record)}.`);
  return { ...record, draft: undefined, ...changesOf(record, event), ...STATES[next].stored };
}

function changesOf(record: PaymentRecord, event: PaymentEvent): Partial<PaymentRecord> {
  switch (event.type) {
    case "verified":
      return event.facts;
    case "metered":
      return withAmount(record, event.amount.toString());
    case "answered":
      return { unstored: event.unstored };
    // Nothing has left yet, so a crash now must cost the buyer nothing.
    case "streamStarted":
      return { ...withAmount(record, "0"), runs: 1, unstored: "stream" };
    case "streamEnded":
      return { partial: event.isPartial || undefined };
    case "storeFailed":
      return { unstored: "store failed" };
    case "pending":
      return { receipt: event.receipt };
    case "settled":
    case "refused":
      return { receipt: event.receipt, submission: undefined };
    case "left":
      return { runs: record.runs + 1 };
    case "restarted":
      return { starts: record.starts + 1 };
    case "delivered":
      return { delivered: true };
    case "closed":
      return { closed: true };
    case "reported":
      return { reported: listedAs(record) };
    case "submitted":
    case "servedFirst":
      return {};
  }
}

function withAmount({ offer, submission: sent }: PaymentRecord, amount: string): Partial<PaymentRecord> {
  const submission = sent && { ...sent, paymentRequirements: { ...sent.paymentRequirements, amount } };
  return { offer: { ...offer, amount }, submission };
}

// What has happened

/** Whether money moved. "unsent": no facilitator has been asked to move it. */
export function outcomeOf({ draft, state }: PaymentRecord): "unsent" | "unknown" | "settled" | "refused" {
  return draft ? "unsent" : state === "settling" ? "unknown" : state;
}

export function listedAs(record: PaymentRecord): PaymentState {
  const listed = STATES[stateOf(record)].listedAs;
  return listed === "owed" && record.closed ? "unknown" : listed;
}

/** Charged and served, or neither. */
export function isResolved(record: PaymentRecord): boolean {
  return ["paid", "failed"].includes(listedAs(record));
}

export function isPartial({ partial, delivered, runs, unstored }: PaymentRecord): boolean {
  return partial ?? (!delivered && runs > 0 && unstored === "stream");
}

// What a request that presents the payment again may do

export interface Resend extends Time, Pick<PaymentRecord, "request" | "identifier"> {
  /** The handler does no more for being run again, as a top-up's does not. */
  isRepeatable: boolean;
}

/** Once broadcast, a payment is public. So its buyer is whoever makes the same request with the same identifier. */
function allows(record: PaymentRecord, action: Action, { request, identifier }: Resend): boolean {
  const isBuyer = record.request === request && record.identifier === identifier;
  return isBuyer && !record.closed && STATES[stateOf(record)].allows.includes(action);
}

/** After the time for recovery, the stored answer is gone, and the buyer could be charged for nothing. */
export function maySettle(record: PaymentRecord, resend: Resend): boolean {
  return allows(record, "settle", resend) && (resend.isRepeatable || !isOverdue(record, resend));
}

/** After a delivery, only a secret identifier tells the buyer from an onlooker. */
export function mayHandOver(record: PaymentRecord, resend: Resend): boolean {
  return allows(record, "handOver", resend) && (!record.delivered || Boolean(record.identifier));
}

/** For when the store has no answer. */
export function mayRunAgain(record: PaymentRecord, resend: Resend): boolean {
  if (!allows(record, "runAgain", resend) || !mayHandOver(record, resend)) return false;
  const { delivered, partial, unstored, runs, starts } = record;
  if (resend.isRepeatable) return !delivered || !isOverdue(record, resend);
  // An answer that seemed to leave whole may still have been lost. A metered one that broke off was paid for in part.
  const isMissing = !delivered || (unstored !== undefined && !partial);
  return isMissing && runs < MAX_RUNS && starts < MAX_STARTS && !isOverdue(record, resend);
}

// What may be done with no request in progress

interface Time {
  now: number;
  recoveryMs: number;
}

function isOverdue({ createdAt }: PaymentRecord, { now, recoveryMs }: Time): boolean {
  return now >= createdAt + recoveryMs;
}

/** Asking the facilitator could itself charge a buyer who has gone unserved, unless it is too late for that. */
export function maySettleUnasked(record: PaymentRecord, now: number): boolean {
  const { onCredit, receipt, expiresAt } = record;
  return (
    STATES[stateOf(record)].allows.includes("settle") &&
    Boolean(onCredit || receipt?.transaction || now > expiresAt)
  );
}

export function mustClose(record: PaymentRecord, time: Time): boolean {
  return (isOverdue(record, time) || stateOf(record) === "unpaid") && !record.closed && !isResolved(record);
}

/** The seller refunds on this word, so it comes only after closing: no buyer gets both the money and the content. */
export function mustReport(record: PaymentRecord): boolean {
  const { closed, reported } = record;
  return closed === true && reported !== listedAs(record) && (reported !== undefined || !isResolved(record));
}

/** A response can be lost after it has left, so it is kept for a buyer with an identifier. */
export function needsResponse(record: PaymentRecord): boolean {
  const { closed, delivered, identifier } = record;
  return !closed && outcomeOf(record) !== "refused" && (!delivered || Boolean(identifier));
}

/** What becomes of the payer's debt, if the answer left before settlement. */
export function debtOf(record: PaymentRecord): "none" | "cleared" | "kept" {
  return record.onCredit ? (outcomeOf(record) === "settled" ? "cleared" : "kept") : "none";
}
