import { refusal } from "@tollway/core/internal/chains";
import { assetAt, sameAddress } from "@tollway/core/internal/networks";
import { eip3009PayloadSchema } from "@tollway/core/internal/schemes";
import { reasons } from "@tollway/core/internal/wire";
import { getAddress } from "viem";
import type { Connection } from "../chain/connection";
import { MULTICALL3 } from "../chain/multicall";
import { readAmount, readToken } from "../chain/token";
import { lower } from "../hex";
import { checkPayeeAndAmount } from "../payment/checks";
import type { ReadTransfer } from "../payment/transfer";
import { evmReasons } from "../reasons";
import { buildCall } from "./call";
import { diagnose } from "./diagnose";
import type { Eip3009Payment } from "./payment";
import { containsTransfer, findUse, followsUse } from "./transfer-log";
import { tokenDomain, usesEip3009 } from "./typed-data";

export const readEip3009: ReadTransfer = (connection, payload, offer) => {
  if (!usesEip3009(offer))
    return refusal(evmReasons.transferMethod, "Only EIP-3009 and Permit2 transfers are supported.");
  const parsed = eip3009PayloadSchema.safeParse(payload).data;
  if (!parsed) return refusal(reasons.invalidPayload, "The payload is not a signed EIP-3009 authorization.");
  const { authorization, signature } = parsed;
  const from = lower(authorization.from);
  const payer = getAddress(from);
  const amount = BigInt(authorization.value);
  const mismatch = checkPayeeAndAmount({ payer, to: authorization.to, amount }, offer, evmReasons);
  if (mismatch) return mismatch;
  const domain = tokenDomain(offer);
  if (!domain)
    return refusal(evmReasons.missingDomain, "The offer lacks extra.name and extra.version.", payer);

  const { rpc } = connection;
  const token = domain.verifyingContract;
  const payment = { payer, authorization, domain, signature };
  return {
    status: "checked",
    payer,
    account: `${token} ${from}`,
    amount,
    validAfter: BigInt(authorization.validAfter),
    validBefore: BigInt(authorization.validBefore),
    reasons: evmReasons,
    buildCall: () => buildCall(connection, payment),
    diagnose: (revert) => diagnose(rpc, payment, revert),
    readFunds: () => readAmount(rpc, token, { functionName: "balanceOf", args: [from] }),
    mayShare: () => isBatchable(connection, payment),
    isPaidBy: ({ to, logs }) =>
      sameAddress(to ?? "", MULTICALL3) ? followsUse(logs, payment) : containsTransfer(logs, payment),
    isUsed: async (block) =>
      (await readToken(
        rpc,
        token,
        { functionName: "authorizationState", args: [from, authorization.nonce] },
        block,
      )) === true,
    findUse: (fromBlock, head) => findUse(rpc, payment, [fromBlock, head.number]),
  };
};

async function isBatchable(
  { network, maxBatchSize, hasCode, isContract }: Connection,
  { domain, payer }: Eip3009Payment,
): Promise<boolean> {
  if (maxBatchSize === 1 || !assetAt(network, domain.verifyingContract)) return false;
  const [isWallet, hasMulticall] = await Promise.all([hasCode(lower(payer)), isContract(MULTICALL3)]);
  return hasMulticall && !isWallet;
}
