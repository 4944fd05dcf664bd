import type { Refusal } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { nowSeconds } from "@tollway/core/internal/time";
import { reasons } from "@tollway/core/internal/wire";
import { encodeFunctionData, erc20Abi, getAddress, hashTypedData } from "viem";
import { readHoldings, spendable } from "../chain/token";
import { lower } from "../hex";
import { checkDeployed, checkPayeeAndAmount, describeRevert, ownKey, shortOf } from "../payment/checks";
import { hasTransfer, LOG_LAG_SECONDS, searchLogs, transferFilter } from "../payment/logs";
import { signatureBy } from "../payment/signature";
import type { ReadTransfer } from "../payment/transfer";
import { legacyPayloadSchema } from "./payload";
import { legacyTypedData } from "./typed-data";

const legacyReasons = {
  spender: "invalid_exact_legacy_spender",
  recipient: "invalid_exact_legacy_recipient_mismatch",
  amount: "invalid_exact_legacy_value_mismatch",
  signature: "invalid_exact_legacy_signature",
  expired: "invalid_exact_legacy_authorization_valid_before",
  notYetValid: "invalid_exact_legacy_authorization_valid_after",
  tooLongLived: "invalid_exact_legacy_authorization_lifetime",
  nonceUsed: reasons.duplicate,
  balance: "invalid_exact_legacy_insufficient_balance",
  allowance: "invalid_exact_legacy_insufficient_allowance",
  simulation: "invalid_exact_legacy_simulation_failed",
} as const;

// Only the journal keeps it from being used again, so it must expire long before the journal forgets it.
const MAX_LIFETIME_SECONDS = 2 * 3600;

export const readLegacy: ReadTransfer = (connection, payload, offer) => {
  const parsed = legacyPayloadSchema.safeParse(payload).data;
  if (!parsed) return refusal(reasons.invalidPayload, "The payload is not a signed legacy authorization.");
  const { authorization, signature } = parsed;
  const [token, from, to] = [lower(offer.asset), lower(authorization.from), lower(authorization.to)];
  const payer = getAddress(from);
  const refuse = (reason: string, message: string): Refusal => refusal(reason, message, payer);
  const amount = BigInt(authorization.value);
  const validBefore = BigInt(authorization.validBefore);
  const mismatch = checkPayeeAndAmount({ payer, to, amount }, offer, legacyReasons);
  if (mismatch) return mismatch;
  const sender = ownKey(connection, authorization.spender);
  if (!sender) return refuse(legacyReasons.spender, "Its spender is not this facilitator.");
  if (validBefore > nowSeconds() + MAX_LIFETIME_SECONDS)
    return refuse(legacyReasons.tooLongLived, "It must expire within two hours.");

  const { rpc } = connection;
  return {
    status: "checked",
    payer,
    account: `${token} ${from}`,
    amount,
    validAfter: BigInt(authorization.validAfter),
    validBefore,
    sender,
    reasons: legacyReasons,
    async buildCall() {
      // No contract will look at it, so this is the only check.
      if (!(await signatureBy(payer, hashTypedData(legacyTypedData(offer, authorization)), signature)))
        return refuse(legacyReasons.signature, "The payer's key did not sign this transfer of this token.");
      // Some tokens return false where others revert, so a simulation would not show these.
      const [undeployed, { balance, allowance }] = await Promise.all([
        checkDeployed(connection, token, payer),
        readHoldings(rpc, token, from, sender),
      ]);
      if (undeployed) return undeployed;
      if (balance < amount) return shortOf(legacyReasons.balance, balance, amount, payer);
      if (allowance < amount)
        return refuse(legacyReasons.allowance, "The payer has not approved the facilitator for this amount.");
      return {
        to: token,
        data: encodeFunctionData({ abi: erc20Abi, functionName: "transferFrom", args: [from, to, amount] }),
      };
    },
    diagnose: async (revert) => refuse(legacyReasons.simulation, describeRevert(revert)),
    readFunds: () => readHoldings(rpc, token, from, sender).then(spendable),
    isPaidBy: ({ logs }) => hasTransfer(logs, { token, from, to }),
    isUsed: async () => false,
    findUse: async () => undefined,
    // A node may only be slow to show the receipt, and a second transaction would charge the payer again.
    async judgeUnmined(isReplaced, fromBlock, head) {
      if (!isReplaced || head.timestamp <= validBefore + LOG_LAG_SECONDS) return "pending";
      const logs = await searchLogs(rpc, transferFilter({ token, from, to }), [fromBlock, head.number], {
        untilFirst: true,
      });
      return logs?.length === 0
        ? refuse(legacyReasons.expired, "It expired before it was mined.")
        : "pending";
    },
  };
};
