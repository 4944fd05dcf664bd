import type { LedgerEntry } from "@tollway/server";
import type { Process } from "./model/clock";
import type { Connection } from "./model/network";
import type { Lease } from "./model/store";
import type { Route } from "./routes";

// What buyers, handlers and the chain saw. The actors write it down, and the checks read it when the round is over.
// Times are the clock's, and no two events share one.

/** One thing that the buyer wants, however many requests and payments it takes. */
export interface Call {
  number: number;
  route: Route;
  url: string;
  init: { method: string; body?: string };
  payer: string;
  hasIdentifier: boolean;
  /** What the buyer does when its first payment has no clear outcome. */
  habit: "keeps retrying" | "gives up" | "returns late" | "always hangs up";
  handlerAlwaysFails: boolean;
  payments: Payment[];
  /** The body that the buyer read to its end. */
  content?: string;
}

/** One signature. */
export interface Payment {
  nonce: string;
  payer: string;
  /** For `upto`, the maximum. */
  amount: bigint;
  expiresAt: number;
  /** These three are set when it is first sent. */
  call: Call;
  header: string;
  /** As the client wrote it, before any identifier was taken out. */
  signedHeader: string;
  /** Its id in the ledger, once a seller has verified it. */
  id?: string;
  /** The most that the chain told a facilitator its payer had. */
  available: bigint;
  /** Each `/settle` that reached a facilitator. */
  settleCalls: Connection[];
  /** When a facilitator first made a transaction for it. */
  journalledAt?: number;
  broadcastAt?: number;
  /** The node fails every call about it until then. */
  hiddenUntil?: number;
  charge?: { at: number; amount: bigint; transaction: string };
  requests: PaidRequest[];
  runs: Run[];
  /** When the client told the buyer that it had cost nothing. The buyer does not send it again. */
  refusedAt?: number;
  /** That was because the seller had put every sending off. */
  wasDeferred?: boolean;
  /** The `Idempotency-Key` of each `/settle` that was answered with a success. */
  successes: { at: number; key: string | undefined }[];
  /** Each call of `onUnresolved`. */
  reports: { at: number; entry: LedgerEntry; hasReturned: boolean }[];
}

/** A request with a payment, as a seller saw it. */
export interface PaidRequest {
  payment: Payment;
  url: string;
  connection: Connection;
  process: Process;
  /** The client numbered it. */
  isNumbered: boolean;
  /** It asked for content that costs more than the payment. */
  isDear: boolean;
  arrivedAt: number;
  /** The latest of its arrival, its handler's answer and its settlement. Only bookkeeping comes after that. */
  readyAt: number;
  /** The paywall verified the payment for it, so any run of its handler came before a charge. */
  isFirstRun?: boolean;
  /** When its payment was about to be settled, and when that was done. */
  settlingFrom?: number;
  settledAt?: number;
  run?: Run;
  /** What the paywall gave the runtime to send. */
  answer?: { at: number; status: number; saysNotCharged: boolean };
}

/** One run of the handler. */
export interface Run {
  /** Its content starts with this. */
  label: string;
  request: PaidRequest;
  lease: Lease | undefined;
  startedAt: number;
  returnedAt?: number;
  /** It answered with a status under 400. */
  hasSucceeded: boolean;
  /** When its stream was finished, failed or was cancelled. */
  streamEndedAt?: number;
  /** What it has reported to the meter, after each report. */
  used: bigint[];
}

export class Facts {
  readonly calls: Call[] = [];
  readonly byNonce = new Map<string, Payment>();
  readonly byHeader = new Map<string, Payment>();
  readonly byId = new Map<string, Payment>();
  /** When a seller's `close` was called, and when it resolved. */
  readonly closings: { process: Process; from: number; to: number }[] = [];
  /** Errors that nothing caught. */
  readonly escaped: unknown[] = [];

  /** The payment in the body of a call to a facilitator. */
  paymentIn(body = ""): Payment | undefined {
    return this.byNonce.get(/"nonce":"(\w+)"/.exec(body)?.[1] ?? "");
  }
}
