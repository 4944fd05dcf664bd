import type { Offer, Payment, Receipt, RpcEvent, VerifyResponse } from "@tollway/core";
import type { Guard, Listener } from "@tollway/core/internal/config";

export interface FacilitatorHookContext {
  payment: Payment;
  offer: Offer;
}

/** A hook that can abort denies the payment when it returns `{ abort: true, reason }` or throws. */
export interface FacilitatorHooks {
  /** Can abort. */
  onBeforeVerify?: Guard<FacilitatorHookContext>;
  /** Runs for a valid payment. Can abort. */
  onAfterVerify?: Guard<FacilitatorHookContext & { result: VerifyResponse }>;
  /** Has `result` for a refusal, and `error` when the chain or the store failed. */
  onVerifyFailure?: Listener<FacilitatorHookContext & { result?: VerifyResponse; error?: unknown }>;
  /** Runs before a payment is first broadcast. Can abort. Some sellers never call `/verify`, so put policy here too. */
  onBeforeSettle?: Guard<FacilitatorHookContext>;
  /** Runs once for each settled payment. */
  onAfterSettle?: Listener<FacilitatorHookContext & { result: Receipt }>;
  /** Has `result` for a refusal, and `error` when nothing could be sent. A pending outcome is not a failure. */
  onSettleFailure?: Listener<FacilitatorHookContext & { result?: Receipt; error?: unknown }>;
  /** Gets errors that no caller sees, such as a stuck transaction, a reorganisation, or what a hook throws. */
  onError?: Listener<unknown>;
  /** Runs after each call to a chain's node, for metrics. */
  onRpc?: Listener<RpcEvent>;
}
