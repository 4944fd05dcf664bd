import type { JsonObject, Offer, SignOptions } from "@tollway/core";
import { nowSeconds } from "@tollway/core/internal/time";
import type { Address, Hex, TypedDataDefinition, WalletClient } from "viem";

/** A sponsored payment that may yet be settled. */
export interface Outstanding {
  /** Permit2's. */
  nonce: bigint;
  deadline: number;
  ended: AbortSignal;
}

/** A signer, ready to act on one chain. */
export interface Session {
  address: Address;
  signTypedData(typedData: TypedDataDefinition): Promise<Hex>;
  signMessage(message: string): Promise<Hex>;
  /** Calls a view that returns a number, or `undefined` if the contract lacks it. Missing if no node is on this chain. */
  read?(to: Address, data: Hex): Promise<bigint | undefined>;
  client?: WalletClient;
  /** The wallet's sponsored payments, by token. */
  outstanding: Map<string, Outstanding>;
}

/** One way for a wallet to pay. */
export interface Method {
  /** Whether it reads the chain, where the wallet has a node. */
  usesNode?: boolean;
  canSign(offer: Offer): boolean;
  sign(offer: Offer, session: Session, options: SignOptions): Promise<JsonObject>;
}

// A seller must not be able to hold a signature and cash it months later.
const MAX_VALIDITY_SECONDS = 3600;

export function expiryOf({ maxTimeoutSeconds }: Offer): string {
  return String(nowSeconds() + Math.min(maxTimeoutSeconds, MAX_VALIDITY_SECONDS));
}
