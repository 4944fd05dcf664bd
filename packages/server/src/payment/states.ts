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

export type State =
  "new" | "verified" | "settling" | "sending" | "owed" | "undelivered" | "paid" | "failed" | "unpaid";

type Facts = Omit<PaymentRecord, "version" | "state" | "starts" | "runs" | "delivered">;

export type PaymentEvent =
  | { type: "verified"; facts: Facts }
  // The meter has counted this much. `isPartial`: its stream has broken off.
  | { type: "metered"; amount: bigint; isPartial?: boolean }
  // It is about to be settled, before the handler runs.
  | { type: "submitted" }
  // The handler has answered. `isLeaving`: the payment is settled and the buyer is there, so the answer goes now.
  | { type: "answered"; unstored: PaymentRecord["unstored"]; isLeaving: boolean }
  // The answer leaves before settlement: in the background, or as a metered stream.
  | { type: "servedFirst"; unstored: PaymentRecord["unstored"] }
  | { type: "streamed" }
  // The store would not take the answer.
  | { type: "storeFailed" }
  // What the facilitator said. `isLeaving`: an answer was waiting for this, and its buyer is still there.
  | { type: "pending" | "refused" | "settled"; receipt: Receipt; isLeaving?: boolean }
  // The handler starts again, for a buyer who has paid.
  | { type: "restarted" }
  | { type: "delivered" }
  // The time for recovery is over, and then the seller is told.
  | { type: "closed" | "reported" };

type EventType = PaymentEvent["type"];
type Action = "settle" | "handOver" | "runAgain";

interface Row {
  /** How a record spells the state. */
  stored: Partial<PaymentRecord>;
  listedAs: PaymentState;
  /** What the buyer can have done by sending the payment again. */
  allows: readonly Action[];
  moves: Partial<Record<EventType, State>>;
  stays: readonly EventType[];
}

export const STATES: Readonly<Record<State, Row>> = {
  new: {
    stored: { draft: "new" },
    listedAs: "failed",
    allows: [],
    moves: { verified: "verified" },
    stays: [],
  },
  verified: {
    stored: { draft: "verified" },
    listedAs: "failed",
    allows: [],
    moves: { submitted: "settling", answered: "settling", servedFirst: "sending", streamed: "owed" },
    stays: ["metered"],
  },
  // Written before the facilitator is asked, so it also means that the outcome is unknown.
  settling: {
    stored: { state: "settling" },
    listedAs: "unknown",
    allows: ["settle"],
    moves: { settled: "undelivered", refused: "failed" },
    stays: ["storeFailed", "pending", "closed", "reported"],
  },
  sending: {
    stored: { state: "settling", onCredit: true },
    listedAs: "owed",
    allows: ["settle"],
    moves: { delivered: "owed", settled: "undelivered", refused: "unpaid" },
    stays: ["storeFailed", "pending", "closed", "reported"],
  },
  // A metered stream is here from its start: however much of it arrives is what is paid for.
  owed: {
    stored: { state: "settling", onCredit: true, delivered: true },
    listedAs: "owed",
    allows: ["settle"],
    moves: { settled: "paid", refused: "unpaid" },
    stays: ["metered", "pending", "closed", "reported"],
  },
  undelivered: {
    stored: { state: "settled" },
    listedAs: "undelivered",
    allows: ["handOver", "runAgain"],
    moves: { delivered: "paid" },
    stays: ["restarted", "answered", "storeFailed", "closed", "reported"],
  },
  // A response can be lost after it has left, so this allows as much, on stricter conditions.
  paid: {
    stored: { state: "settled", delivered: true },
    listedAs: "paid",
    allows: ["handOver", "runAgain"],
    moves: {},
    stays: ["restarted", "answered", "storeFailed", "reported"],
  },
  failed: { stored: { state: "refused" }, listedAs: "failed", allows: [], moves: {}, stays: ["reported"] },
  unpaid: {
    stored: { state: "refused", onCredit: true },
    listedAs: "unpaid",
    allows: [],
    moves: {},
    stays: ["delivered", "closed", "reported"],
  },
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

export function stateOf({ draft, state, onCredit, delivered }: PaymentRecord): State {
  if (draft) return draft;
  if (state === "settled") return delivered ? "paid" : "undelivered";
  if (state === "refused") return onCredit ? "unpaid" : "failed";
  return onCredit ? (delivered ? "owed" : "sending") : "settling";
}

/** The record after an event. It throws if the table does not list that event for the record's state. */
export function transition(record: PaymentRecord, event: PaymentEvent): PaymentRecord {
  const state = stateOf(record);
  const next = STATES[state].stays.includes(event.type) ? state : STATES[state].moves[event.type];
  if (!next || (record.closed && !AFTER_CLOSING.includes(event.type)))
    throw new Error(
      `"${event.type}" cannot happen to a payment that is ${record.closed ? "closed" : state}.`,
    );
  return { ...record, draft: undefined, ...changesOf(record, event), ...STATES[next].stored };
}

function changesOf(record: PaymentRecord, event: PaymentEvent): Partial<PaymentRecord> {
  const runs = (isLeaving = false): number => record.runs + (isLeaving ? 1 : 0);
  switch (event.type) {
    case "verified":
      return event.facts;
    case "metered": {
      const amount = event.amount.toString();
      const { offer, submission: sent } = record;
      const submission = sent && { ...sent, paymentRequirements: { ...sent.paymentRequirements, amount } };
      return { offer: { ...offer, amount }, submission, partial: event.isPartial || undefined };
    }
    case "submitted":
      return {};
    case "answered":
      return { runs: runs(event.isLeaving), unstored: event.unstored };
    case "servedFirst":
      return { runs: runs(true), unstored: event.unstored };
    case "streamed":
      return { runs: runs(true), unstored: "stream" };
    case "storeFailed":
      return { unstored: "store failed" };
    case "pending":
      return { receipt: event.receipt };
    case "settled":
      return { runs: runs(event.isLeaving), receipt: event.receipt, submission: undefined };
    case "refused":
      return { receipt: event.receipt, submission: undefined };
    case "restarted":
      return { starts: record.starts + 1 };
    case "delivered":
      return { delivered: true };
    case "closed":
      return { closed: true };
    case "reported":
      return { reported: listedAs(record) };
  }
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

export type Resend = Pick<PaymentRecord, "request" | "identifier">;

/** Once broadcast, a payment is public. So its buyer is whoever makes the same request with the same identifier. */
function allows(record: PaymentRecord, action: Action, { request, identifier }: Resend): boolean {
  const isBuyer = record.request === request && record.identifier === identifier;
  return isBuyer && !record.closed && STATES[stateOf(record)].allows.includes(action);
}

export function maySettle(record: PaymentRecord, resend: Resend): boolean {
  return allows(record, "settle", resend);
}

/** After a delivery, only a secret identifier tells the buyer from an onlooker. */
export function mayHandOver(record: PaymentRecord, resend: Resend): boolean {
  return allows(record, "handOver", resend) && (!record.delivered || Boolean(record.identifier));
}

/** For when there is no stored answer. A `repeatable` handler, such as a top-up's, does no more for being run again. */
export function mayRunAgain(record: PaymentRecord, resend: Resend, repeatable?: Time): boolean {
  if (!allows(record, "runAgain", resend) || !mayHandOver(record, resend)) return false;
  const { delivered, unstored, runs, starts, createdAt } = record;
  if (repeatable) return !delivered || repeatable.now <= createdAt + repeatable.recoveryMs;
  // An answer that left whole may still have been lost, and it is the seller's fault if it was not stored.
  return (!delivered || unstored === "store failed") && runs < MAX_RUNS && starts < MAX_STARTS;
}

// What may be done with no request in progress

interface Time {
  now: number;
  recoveryMs: number;
}

/** Asking the facilitator could itself charge a buyer who has gone unserved, unless it is too late for that. */
export function maySettleUnasked(record: PaymentRecord, now: number): boolean {
  const { onCredit, receipt, expiresAt } = record;
  return outcomeOf(record) === "unknown" && Boolean(onCredit || receipt?.transaction || now > expiresAt);
}

export function mustClose(record: PaymentRecord, { now, recoveryMs }: Time): boolean {
  const isOver = now >= record.createdAt + recoveryMs || stateOf(record) === "unpaid";
  return isOver && !record.closed && !isResolved(record);
}

/** The seller refunds on this word, so it comes only after closing: no buyer gets both the money and the content. */
export function mustReport(record: PaymentRecord): boolean {
  const { closed, reported } = record;
  return closed === true && reported !== listedAs(record) && (reported !== undefined || !isResolved(record));
}

export function needsResponse(record: PaymentRecord): boolean {
  return !record.closed && outcomeOf(record) !== "refused";
}

/** What becomes of the payer's debt, if the answer left before settlement. */
export function debtOf(record: PaymentRecord): "none" | "cleared" | "kept" {
  return record.onCredit ? (outcomeOf(record) === "settled" ? "cleared" : "kept") : "none";
}
