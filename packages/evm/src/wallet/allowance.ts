import { AllowanceRequiredError, InsufficientFundsError, type Offer } from "@tollway/core";
import { callData, lower } from "../hex";
import type { Session } from "./method";

export const ALLOWANCE = "0xdd62ed3e";
const BALANCE_OF = "0x70a08231";
const NONCES = "0x7ecebe00";

export async function assertFunds({ read, address }: Session, { asset, amount }: Offer): Promise<void> {
  const availableAmount = await read?.(lower(asset), callData(BALANCE_OF, address));
  if (availableAmount === undefined || availableAmount >= amount) return;
  throw new InsufficientFundsError(`The wallet holds ${availableAmount} atomic units and needs ${amount}.`, {
    hint: "Add funds to the wallet.",
    requiredAmount: amount,
    availableAmount,
  });
}

/** False if there is no node to ask, since the seller will say. A wallet that lacks the funds is told of that first. */
export async function lacksAllowance(session: Session, offer: Offer, spender: string): Promise<boolean> {
  const [allowance] = await Promise.all([
    session.read?.(lower(offer.asset), callData(ALLOWANCE, session.address, spender)),
    assertFunds(session, offer),
  ]);
  return allowance !== undefined && allowance < offer.amount;
}

export async function readPermitNonce(
  { read, address }: Session,
  { asset }: Offer,
): Promise<bigint | undefined> {
  return read?.(lower(asset), callData(NONCES, address));
}

export function allowanceRequired(
  { network, asset, amount }: Offer,
  spender: string,
): AllowanceRequiredError {
  return new AllowanceRequiredError({ network, asset, spender, amount });
}
