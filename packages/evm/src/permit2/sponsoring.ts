import type { JsonObject, Refusal } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { uintSchema } from "@tollway/core/internal/data";
import { extensionInfo } from "@tollway/core/internal/extensions";
import { PERMIT2, sameAddress } from "@tollway/core/internal/networks";
import { addressSchema, SPONSORING_EXTENSION, signatureSchema } from "@tollway/core/internal/schemes";
import { type Hex, sliceHex } from "viem";
import * as z from "zod/mini";
import { permit2Reasons } from "./reasons";
import type { Permit2Authorization } from "./typed-data";

const sponsoredPermitSchema = z.object({
  from: addressSchema,
  asset: addressSchema,
  spender: addressSchema,
  amount: uintSchema,
  nonce: uintSchema,
  deadline: uintSchema,
  signature: signatureSchema,
});

/** An EIP-2612 permit, as the proxies take it. */
export interface Permit {
  value: bigint;
  deadline: bigint;
  r: Hex;
  s: Hex;
  v: number;
}

/** `undefined` if the buyer sent none. The token checks its signature, in the simulation. */
export function readPermit(
  extensions: JsonObject,
  { from, permitted, deadline }: Permit2Authorization,
  payer: string,
): Permit | Refusal | undefined {
  const info = extensionInfo(extensions, SPONSORING_EXTENSION);
  // Buyers echo the seller's declaration when they need no permit.
  if (!info?.signature) return undefined;
  const permit = sponsoredPermitSchema.safeParse(info).data;
  const refuse = (reason: string, problem: string): Refusal =>
    refusal(reason, `The EIP-2612 permit ${problem}.`, payer);
  if (permit?.signature.length !== 132) return refuse(permit2Reasons.permitFormat, "cannot be read");
  if (!sameAddress(permit.from, from)) return refuse(permit2Reasons.permitOwner, "is not the payer's");
  if (!sameAddress(permit.asset, permitted.token))
    return refuse(permit2Reasons.permitToken, "is for another token");
  if (!sameAddress(permit.spender, PERMIT2))
    return refuse(permit2Reasons.permitSpender, "is not for Permit2");
  if (permit.amount !== permitted.amount)
    return refuse(permit2Reasons.permitAmount, "is not for the payment's amount");
  // The seller plans its work by the payment's deadline.
  if (BigInt(permit.deadline) < BigInt(deadline))
    return refuse(permit2Reasons.permitExpired, "expires before the payment does");

  const v = Number(sliceHex(permit.signature, 64));
  return {
    value: BigInt(permit.amount),
    deadline: BigInt(permit.deadline),
    r: sliceHex(permit.signature, 0, 32),
    s: sliceHex(permit.signature, 32, 64),
    v: v < 27 ? v + 27 : v,
  };
}
