import type { JsonObject } from "../data/json";
import type { X402Error } from "../errors";
import type { Store } from "../store/store";
import type { Offer } from "../wire/model";

/** A payment that the chain will not take, and why. */
export interface Refusal {
  status: "refused";
  reason: string;
  message: string;
  payer?: string;
  /** Set when a transaction was mined and failed. */
  transaction?: string;
}

/** `available` is all that the payer could pay this way now, in atomic units. Metered schemes state it unasked. */
export type Verification = { status: "valid"; payer: string; available?: bigint } | Refusal;

export type Settlement = { status: "settled" | "pending"; payer: string; transaction: string } | Refusal;

/** A signed transaction, with what its chain needs to pick it up again after a restart. */
export interface Broadcast {
  transaction: string;
  payer: string;
  data: JsonObject;
}

export interface VerifyContext {
  /** The payment's own. */
  extensions?: JsonObject;
  /** The seller would like to know `available`. */
  withFunds?: boolean;
}

export interface SettleContext extends VerifyContext {
  /** Must finish before the transaction is sent. If it rejects, the transaction is not sent. */
  journal(broadcast: Broadcast): Promise<void>;
  /** What an earlier call journalled for this payment without learning the outcome. */
  previous?: Broadcast;
  /** When this facilitator found the payment unspent, in milliseconds. Its transfer counts if anyone has made it since. */
  verifiedAt?: number;
}

export interface RpcEvent {
  network: string;
  method: string;
  ms: number;
  /** Whether the node did its job, which includes saying that a call reverts. */
  ok: boolean;
}

/** What a facilitator lends its chains. */
export interface ChainHost {
  store: Store;
  /** For trouble that no caller is waiting to hear of. */
  report(error: unknown): void;
  onRpc(event: RpcEvent): void;
}

export interface SignerFunds {
  address: string;
  /** Of the chain's own coin, in atomic units. */
  balance: bigint;
  decimals: number;
  /** Whether that covers one payment's fee. */
  canPay: boolean;
}

/**
 * Verifies and settles payments on one network.
 * A refusal is about the payment. When the chain cannot be reached, methods throw.
 */
export interface Chain {
  /** The CAIP-2 id. */
  readonly network: string;
  /** The schemes that it settles, each with what sellers must add to their offers. */
  readonly schemes: readonly { scheme: string; extra?: JsonObject }[];
  /** The addresses that send its transactions. */
  readonly signers: readonly string[];
  /** The names of the extensions that it acts on. */
  readonly extensions?: readonly string[];
  verify(payload: JsonObject, offer: Offer, context?: VerifyContext): Promise<Verification>;
  /** Makes every check that `verify` makes. */
  settle(payload: JsonObject, offer: Offer, context: SettleContext): Promise<Settlement>;
  /** Called once, by the facilitator that the chain is given to. */
  attach?(host: ChainHost): void;
  /** What is wrong with its nodes, or with the tokens named by these symbols and addresses. */
  findProblems?(assets: readonly string[] | undefined): Promise<X402Error[]>;
  readFunds?(): Promise<SignerFunds[]>;
  /** Stops any work in the background. */
  close?(): void;
}

export function refusal(reason: string, message: string, payer?: string): Refusal {
  return { status: "refused", reason, message, payer };
}
