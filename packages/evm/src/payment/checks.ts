import type { Offer, Refusal } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { isEvmAddress, sameAddress } from "@tollway/core/internal/networks";
import { reasons } from "@tollway/core/internal/wire";
import type { Address } from "viem";
import type { Connection } from "../chain/connection";
import type { RpcRejection } from "../chain/rpc";
import { lower } from "../hex";
import { evmReasons } from "../reasons";

/** Compares whom a payment pays, and how much, with the offer. */
export function checkPayeeAndAmount(
  signed: { payer: string; to: string; amount: bigint },
  offer: Offer,
  names: Record<"recipient" | "amount", string>,
): Refusal | undefined {
  const { payer, to, amount } = signed;
  if (!isEvmAddress(offer.asset) || !isEvmAddress(offer.payTo))
    return refusal(reasons.invalidRequirements, "The offer's asset and payTo must be EVM addresses.", payer);
  if (!sameAddress(to, offer.payTo))
    return refusal(names.recipient, `It pays ${to}, not ${offer.payTo}.`, payer);
  return amount === offer.amount
    ? undefined
    : refusal(names.amount, `It pays ${amount} atomic units, not ${offer.amount}.`, payer);
}

/** A call to an address with no code succeeds. */
export async function checkDeployed(
  { isContract }: Connection,
  token: string,
  payer: string,
): Promise<Refusal | undefined> {
  return (await isContract(lower(token)))
    ? undefined
    : refusal(evmReasons.notAContract, "There is no contract at the asset's address.", payer);
}

export function ownKey({ signers }: Connection, address: string | undefined): Address | undefined {
  return signers.find((signer) => sameAddress(signer.address, address ?? ""))?.address;
}

export function shortOf(reason: string, balance: bigint, amount: bigint, payer: string): Refusal {
  return refusal(reason, `The payer holds ${balance} atomic units and needs ${amount}.`, payer);
}

/** What a token's own words say of a revert, where they say that it has stopped the transfer. */
export function describeBlock(revert: RpcRejection): string | undefined {
  if (revert.says(/paused/i)) return "The token is paused.";
  return revert.says(/blacklisted|blocked|frozen/i)
    ? "The token has blocked an account in this transfer."
    : undefined;
}

export function describeRevert(revert: RpcRejection): string {
  return (
    describeBlock(revert) ??
    (revert.says(/gas/i) ? "The transfer needs too much gas." : "The transfer reverts.")
  );
}
