import type { Refusal } from "@tollway/core";
import { refusal } from "@tollway/core/internal";
import { encodeFunctionData, type Hex, hashTypedData } from "viem";
import type { Connection } from "../chain/connection";
import { aggregate, type Call, MULTICALL3 } from "../chain/multicall";
import { tokenAbi } from "../chain/token";
import { checkDeployed } from "../payment/checks";
import { signatureBy, unwrap } from "../payment/signature";
import { evmReasons } from "../reasons";
import type { Eip3009Payment } from "./transfer";
import { authorizationTypedData } from "./typed-data";

export async function buildCall(connection: Connection, payment: Eip3009Payment): Promise<Call | Refusal> {
  const call = await signedCall(connection, payment);
  return "status" in call
    ? call
    : ((await checkDeployed(connection, payment.domain.verifyingContract, payment.payer)) ?? call);
}

/** A key's signature is checked here. A contract wallet's is for the token to check, in the simulation. */
async function signedCall(
  connection: Connection,
  { domain, authorization, signature, payer }: Eip3009Payment,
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
