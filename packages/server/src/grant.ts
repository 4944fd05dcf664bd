import type { PaymentInfo } from "./ledger/entry";
import type { Caller, Meter } from "./options";
import type { HeaderList, Reply } from "./reply";
import type { Incoming } from "./request/incoming";

// What the gate and the adapters say to each other.

export interface Admit<Req> {
  (incoming: Incoming<Req>): Promise<Admission>;
  /** A short cut for adapters: the same answer, where it is a challenge that takes no waiting. */
  atOnce?(incoming: Incoming<Req>): Reply | undefined;
}

/** A route that the paywall answers itself. */
export type Answerer<Req> = (incoming: Incoming<Req>) => Promise<Reply>;

/** Send a reply, run the handler under a grant, or just run it because an outer paywall holds the grant. */
export type Admission = { reply: Reply } | { grant: Grant } | { covered: Admitted };

export type Admitted = Pick<Grant, "payment" | "caller" | "meter">;

/** What the handler answered. `body` is there if it has ended and is small enough to keep. */
export interface Answer {
  status: number;
  headers: HeaderList;
  body?: Uint8Array<ArrayBuffer>;
  /** All of the body is there, whether or not it is small enough to keep. */
  isComplete?: boolean;
  /** It holds a key, so it is never stored. */
  isSecret?: boolean;
}

/** The handler's response may leave with these headers, until any `cutOff` aborts, or must give way to a reply. */
export type Verdict = { headers: HeaderList; cutOff?: AbortSignal } | { reply: Reply };

/** A handler's permission to run. No method but `tighten` rejects. */
export interface Grant {
  /** Missing when a key, quota or credits let the request in. */
  payment?: PaymentInfo;
  caller: Caller;
  /** Missing on a route with no price. */
  meter?: Meter;
  /** Call when the handler commits its head. Nothing of its response may leave before the verdict. */
  commit(answer: Answer): Promise<Verdict>;
  /** Call with each part of a body that had not ended at `commit`, as it leaves. The first call says that the head has left. */
  sent?(chunk: Uint8Array, hasEnded: boolean): void;
  /** Call when the response has been sent or broken off, or when the handler threw without one. */
  finish(delivered: boolean): Promise<void>;
  /** Call when the handler throws. Whatever answers in its place is not charged for. */
  handlerFailed(unreported?: unknown): void;
  /** Call when the buyer hangs up before the head. The lease ends at `commit`, or lapses if that never comes. */
  buyerLeft(): void;
  /** Takes on the stricter `settle` of a paywall further in. Resolves to a reply if the handler must not run after all. */
  tighten?(settle: "before" | "after"): Promise<Reply | undefined>;
  /** After `finish`: waits for the work that follows the response, for platforms that would stop it. */
  drain?(): Promise<unknown>;
  /** After `finish`: whether this request put the delivery of its payment on record. */
  isDeliveryRecorded?(): boolean;
}

/** What an adapter puts on the request. What is missing must not hide an outer paywall's. */
export function handlerFields({ caller, payment, meter }: Admitted): Admitted {
  return { caller, ...(payment && { payment }), ...(meter && { meter }) };
}

export function mapVerdict(grant: Grant, change: (verdict: Verdict, answer: Answer) => Verdict): Grant {
  return { ...grant, commit: async (answer) => change(await grant.commit(answer), answer) };
}
