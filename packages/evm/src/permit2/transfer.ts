import type { Offer, Refusal } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { PERMIT2, sameAddress } from "@tollway/core/internal/networks";
import { isMetered, permit2PayloadSchema } from "@tollway/core/internal/schemes";
import { reasons } from "@tollway/core/internal/wire";
import { getAddress, type Hex, hashTypedData } from "viem";
import type { Connection } from "../chain/connection";
import type { Call } from "../chain/multicall";
import type { RpcRejection } from "../chain/rpc";
import { type Holdings, readHoldings, spendable } from "../chain/token";
import { lower } from "../hex";
import { checkDeployed, checkPayeeAndAmount, describeRevert, ownKey, shortOf } from "../payment/checks";
import { hasTransfer } from "../payment/logs";
import { joinSignature, signatureBy, unwrap } from "../payment/signature";
import type { ReadTransfer } from "../payment/transfer";
import { findNonceUse, isNonceUsed } from "./nonce";
import { encodeProxyCall } from "./proxy";
import { permit2Reasons } from "./reasons";
import { type Permit, readPermit } from "./sponsoring";
import { EXACT_PROXY, type Permit2Authorization, permit2TypedData, UPTO_PROXY } from "./typed-data";

interface Permit2Payment {
  payer: string;
  authorization: Permit2Authorization;
  signature: Hex;
  amount: bigint;
  permit: Permit | undefined;
}

/** For `exact` over Permit2, and for `upto`. */
export const readPermit2: ReadTransfer = (connection, payload, offer, { extensions = {}, isSettling }) => {
  const parsed = permit2PayloadSchema.safeParse(payload).data;
  if (!parsed) return refusal(reasons.invalidPayload, "The payload is not a signed Permit2 transfer.");
  const { permit2Authorization: authorization, signature } = parsed;
  const { from, permitted, witness } = authorization;
  const payer = getAddress(lower(from));
  const mismatch = checkAuthorization(connection, authorization, offer, { payer, isSettling });
  if (mismatch) return mismatch;
  const permit = readPermit(extensions, authorization, payer);
  if (permit && "status" in permit) return permit;

  const { rpc } = connection;
  // The proxy refuses to move nothing, so a payment of nothing is tried at its maximum.
  const amount = offer.amount || BigInt(permitted.amount);
  const payment = { payer, authorization, signature, amount, permit };
  return {
    status: "checked",
    payer,
    account: `${lower(permitted.token)} ${lower(from)}`,
    amount,
    validAfter: BigInt(witness.validAfter),
    // Permit2 still takes it in the deadline's own second.
    validBefore: BigInt(authorization.deadline) + 1n,
    sender: ownKey(connection, witness.facilitator),
    reasons: permit2Reasons,
    buildCall: () => buildCall(connection, payment),
    diagnose: (revert) => diagnose(connection, payment, revert),
    async readFunds() {
      const { balance, allowance } = await holdingsOf(connection, authorization);
      return spendable({ balance, allowance: permit && allowance < amount ? permit.value : allowance });
    },
    isPaidBy: ({ logs }) => hasTransfer(logs, { token: permitted.token, from, to: witness.to }),
    isUsed: (block) => isNonceUsed(rpc, authorization, block),
    findUse: (fromBlock, head) => findNonceUse(rpc, authorization, amount, [fromBlock, head]),
  };
};

function checkAuthorization(
  connection: Connection,
  { permitted, spender, witness }: Permit2Authorization,
  offer: Offer,
  { payer, isSettling }: { payer: string; isSettling: boolean },
): Refusal | undefined {
  const refuse = (reason: string, message: string): Refusal => refusal(reason, message, payer);
  const isUpto = isMetered(offer.scheme);
  const maximum = BigInt(permitted.amount);
  // When a metered payment is settled, the offer's amount is what was used.
  const isUsage = isUpto && isSettling;
  if (!sameAddress(spender, isUpto ? UPTO_PROXY : EXACT_PROXY))
    return refuse(permit2Reasons.spender, `Its spender is not the ${offer.scheme} proxy.`);
  if (isUpto ? !ownKey(connection, witness.facilitator) : witness.facilitator)
    return refuse(permit2Reasons.facilitator, "It is bound to another facilitator.");
  if (isUsage && offer.amount > maximum)
    return refuse(permit2Reasons.overMaximum, `It allows ${maximum} atomic units, not ${offer.amount}.`);
  return (
    checkPayeeAndAmount(
      { payer, to: witness.to, amount: isUsage ? offer.amount : maximum },
      offer,
      permit2Reasons,
    ) ??
    (sameAddress(permitted.token, offer.asset)
      ? undefined
      : refuse(permit2Reasons.token, "It is for another token."))
  );
}

function holdingsOf({ rpc }: Connection, { from, permitted }: Permit2Authorization): Promise<Holdings> {
  return readHoldings(rpc, lower(permitted.token), lower(from), PERMIT2);
}

async function buildCall(connection: Connection, payment: Permit2Payment): Promise<Call | Refusal> {
  const { payer, authorization, amount } = payment;
  const { inner } = unwrap(payment.signature);
  const byKey = await signatureBy(
    payer,
    hashTypedData(permit2TypedData(connection.chainId, authorization)),
    inner,
  );
  // A contract wallet's signature is for Permit2 to check, in the simulation.
  if (!byKey && !(await connection.hasCode(lower(payer))))
    return refusal(
      permit2Reasons.signature,
      "The payer did not sign this transfer, or its wallet is not deployed.",
      payer,
    );

  const to = lower(authorization.spender);
  const [undeployed, hasProxy, holdings] = await Promise.all([
    checkDeployed(connection, authorization.permitted.token, payer),
    connection.isContract(to),
    payment.permit && holdingsOf(connection, authorization),
  ]);
  if (undeployed) return undeployed;
  if (!hasProxy)
    return refusal(permit2Reasons.noProxy, "The x402 Permit2 proxy is not on this chain.", payer);
  // A permit replaces the allowance, so it is left out where it would only lower it.
  const permit = holdings && holdings.allowance < amount ? payment.permit : undefined;
  return {
    to,
    data: encodeProxyCall(authorization, { amount, permit, signature: byKey ? joinSignature(byKey) : inner }),
  };
}

async function diagnose(
  connection: Connection,
  { payer, authorization, amount, permit }: Permit2Payment,
  revert: RpcRejection,
): Promise<Refusal> {
  const [isUsed, { balance, allowance }] = await Promise.all([
    isNonceUsed(connection.rpc, authorization, "latest"),
    holdingsOf(connection, authorization),
  ]);
  if (isUsed)
    return refusal(permit2Reasons.nonceUsed, "The authorization has been used or cancelled.", payer);
  if (balance < amount) return shortOf(permit2Reasons.balance, balance, amount, payer);
  if (allowance >= amount) return refusal(permit2Reasons.simulation, describeRevert(revert), payer);
  const cause = permit
    ? "The permit does not give Permit2 an allowance."
    : "The payer has not approved Permit2 for this amount.";
  return refusal(permit2Reasons.allowance, cause, payer);
}
