import type { Refusal } from "@tollway/core";
import { refusal, sameAddress } from "@tollway/core/internal";
import {
  encodeFunctionData,
  type Hex,
  hashTypedData,
  isErc6492Signature,
  parseErc6492Signature,
  parseSignature,
  recoverAddress,
} from "viem";
import type { Connection } from "../chain/connection";
import { aggregate, type Call, MULTICALL3 } from "../chain/multicall";
import type { CheckedPayment } from "./check";
import { evmReasons } from "./reasons";
import { tokenAbi } from "./token";
import { authorizationTypedData, lower } from "./typed-data";

const HALF_CURVE_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0n;

/**
 * The call that settles a payment. It is built in one place, so that what is simulated is what is sent.
 * A key's signature is checked here. A contract wallet's is for the token to check, in the simulation.
 */
export async function buildCall(
  connection: Connection,
  { domain, authorization, signature, payer }: CheckedPayment,
): Promise<Call | Refusal> {
  const typedData = authorizationTypedData(domain, authorization);
  const { from, to, value, validAfter, validBefore, nonce } = typedData.message;
  const terms = [from, to, value, validAfter, validBefore, nonce] as const;
  const transfer = (...proof: [Hex] | [number, Hex, Hex]): Call => ({
    to: domain.verifyingContract,
    data: encodeFunctionData({
      abi: tokenAbi,
      functionName: "transferWithAuthorization",
      args: [...terms, ...proof],
    }),
  });

  const { inner, deployment } = unwrap(signature);
  // Every EIP-3009 token takes v, r and s. Only some take bytes.
  const byKey = await signatureBy(payer, hashTypedData(typedData), inner);
  if (byKey) return transfer(byKey.v, byKey.r, byKey.s);
  if (await connection.hasCode(from)) return transfer(inner);
  if (!deployment)
    return refusal(evmReasons.signature, "The payer did not sign this transfer of this token.", payer);

  if (!(await connection.isContract(MULTICALL3))) {
    return refusal(
      evmReasons.factory,
      "The payer's wallet is not deployed, and this chain has no Multicall3 to deploy it with.",
      payer,
    );
  }
  // The payer chooses this call, and the facilitator pays for it.
  if (!connection.walletFactories.includes(deployment.to)) {
    return refusal(
      evmReasons.factory,
      "The payer's wallet is not deployed, and this facilitator does not use its factory.",
      payer,
    );
  }
  return aggregate([deployment, transfer(inner)], { allowFailure: false });
}

/** ERC-6492 wraps the signature of a wallet that does not exist yet with the call that deploys it. */
function unwrap(signature: Hex): { inner: Hex; deployment?: Call } {
  try {
    const {
      address,
      data,
      signature: inner,
    } = isErc6492Signature(signature) ? parseErc6492Signature(signature) : { signature };
    return { inner, deployment: address && data ? { to: lower(address), data } : undefined };
  } catch {
    return { inner: signature };
  }
}

async function signatureBy(
  signer: string,
  hash: Hex,
  signature: Hex,
): Promise<{ v: number; r: Hex; s: Hex } | undefined> {
  try {
    if (signature.length !== 132) return undefined;
    const { r, s, yParity } = parseSignature(signature);
    // Tokens refuse the mirror image of a signature, although it recovers to the same address.
    if (BigInt(s) > HALF_CURVE_ORDER) return undefined;
    return sameAddress(await recoverAddress({ hash, signature }), signer)
      ? { v: 27 + yParity, r, s }
      : undefined;
  } catch {
    return undefined;
  }
}
