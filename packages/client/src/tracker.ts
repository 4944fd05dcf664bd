import type { SignedPayment } from "./sign";

/** Follows every payment, for our own packages that keep them. It is not public API. */
export interface Tracker {
  /** Before the payment leaves, each time that it is sent anew. A rejection holds it back. */
  sending(payment: SignedPayment, request: { url: string; method: string }): Promise<void>;
  /** The seller has definitely not taken it. */
  refused(payment: SignedPayment): Promise<void>;
}

export function trackerOf(options: object): Tracker | undefined {
  return Reflect.get(options, Symbol.for("tollway.tracker"));
}
