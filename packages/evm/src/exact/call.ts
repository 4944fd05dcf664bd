import type { Refusal } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { encodeFunctionData } from "viem";
import type { Connection } from "../chain/connection";
import { aggregate, type Call, MULTICALL3 } from "../chain/multicall";
import { tokenAbi } from "../chain/token";
import { callData } from "../hex";
import { checkDeployed } from "../payment/checks";
import { signatureBy, unwrap } from "../payment/signature";
import { evmReasons } from "../reasons";
import { authorizationDigest, authorizationWords } from "./digest";
import type { Eip3009Payment } from "./payment";
import { authorizationTypedData } from "./typed-data";

// transferWithAuthorization, in its form that ends in v, r and s.
export const TRANSFER_BY_KEY_SELECTOR = "0xe3ee160e";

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
  const to = domain.verifyingContract;
  const { inner, deployment } = unwrap(signature);
  // Every EIP-3009 token takes v, r and s. Only some take bytes.
  const byKey = await signatureBy(payer, authorizationDigest(domain, authorization), inner);
  if (byKey) {
    const words = [...authorizationWords(authorization), BigInt(byKey.v), byKey.r, byKey.s];
    return { to, data: callData(TRANSFER_BY_KEY_SELECTOR, ...words) };
  }

  const { message } = authorizationTypedData(domain, authorization);
  const { from, value, validAfter, validBefore, nonce } = message;
  const args = [from, message.to, value, validAfter, validBefore, nonce, inner] as const;
  const byWallet = {
    to,
    data: encodeFunctionData({ abi: tokenAbi, functionName: "transferWithAuthorization", args }),
  };
  if (await connection.hasCode(from)) return byWallet;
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
  return aggregate([deployment, byWallet], { allowFailure: false });
}
