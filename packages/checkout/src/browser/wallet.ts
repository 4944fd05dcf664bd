import type { Approval, Wallet } from "@tollway/core";
import type { Choice, SolanaFacts } from "../model";

/** A wallet that the browser has. Its name and icon are whatever it says they are. */
export interface Installed {
  name: unknown;
  icon: unknown;
  canPay(choice: Choice): boolean;
  connect(choice: Choice): Promise<Connected>;
}

export interface Connected {
  signer(facts: SolanaFacts | undefined): Wallet;
  approve?(approval: Approval): Promise<unknown>;
}
