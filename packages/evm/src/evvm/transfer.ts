import type { Refusal } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { MAX_UINT256 } from "@tollway/core/internal/data";
import { NATIVE_COIN, sameAddress } from "@tollway/core/internal/networks";
import { evvmPayloadSchema } from "@tollway/core/internal/schemes";
import { reasons } from "@tollway/core/internal/wire";
import {
  type EncodeFunctionDataParameters,
  encodeFunctionData,
  getAddress,
  hashMessage,
  parseAbi,
} from "viem";
import type { BlockRef } from "../chain/rpc";
import { lower } from "../hex";
import { checkPayeeAndAmount, describeRevert, ownKey, shortOf } from "../payment/checks";
import { joinSignature, signatureBy } from "../payment/signature";
import type { ReadTransfer } from "../payment/transfer";
import { payAbi, payMessage } from "./action";

const viewsAbi = parseAbi([
  "function getEvvmID() view returns (uint256)",
  "function getBalance(address user, address token) view returns (uint256)",
  "function getIfUsedAsyncNonce(address user, uint256 nonce) view returns (bool)",
  "function getNextCurrentSyncNonce(address user) view returns (uint256)",
]);

const evvmReasons = {
  core: "invalid_evvm_core_contract",
  id: "invalid_evvm_id",
  recipient: "invalid_evvm_recipient_mismatch",
  token: "invalid_evvm_token_mismatch",
  amount: "invalid_evvm_amount_mismatch",
  executor: "invalid_evvm_executor",
  signature: "invalid_evvm_signature",
  nonceUsed: "invalid_evvm_nonce_already_used",
  notYetValid: "invalid_evvm_nonce_not_next",
  expired: "invalid_evvm_expired",
  balance: "invalid_evvm_insufficient_balance",
  simulation: "invalid_evvm_simulation_failed",
} as const;

export const readEvvm: ReadTransfer = (connection, payload, offer) => {
  const parsed = evvmPayloadSchema.safeParse(payload).data;
  if (!parsed) return refusal(reasons.invalidPayload, "The payload is not a signed EVVM pay action.");
  const { evvmId, data } = parsed;
  const [from, token] = [lower(data.from), lower(data.token)];
  const payer = getAddress(from);
  const refuse = (reason: string, message: string): Refusal => refusal(reason, message, payer);

  // The seller names the contract, and the facilitator would pay to run whatever is there.
  const core = lower(String(offer.extra.coreContractAddress));
  if (!connection.evvmCores.includes(core))
    return refuse(evvmReasons.core, "This facilitator does not serve that core contract.");
  // An identity takes the place of the address.
  if (data.to_identity !== "")
    return refuse(evvmReasons.recipient, "It pays an identity, not the payee's address.");
  const mismatch = checkPayeeAndAmount(
    { payer, to: data.to_address, amount: BigInt(data.amount) },
    offer,
    evvmReasons,
  );
  if (mismatch) return mismatch;
  if (!sameAddress(token, offer.asset)) return refuse(evvmReasons.token, "It is for another token.");
  const executors = [data.senderExecutor, data.originExecutor].filter((executor) => executor !== NATIVE_COIN);
  const sender = ownKey(connection, executors[0]);
  if (!executors.every((executor) => sender && sameAddress(executor, sender)))
    return refuse(evvmReasons.executor, "It is bound to another executor.");

  const [amount, fee, nonce] = [BigInt(data.amount), BigInt(data.priorityFee), BigInt(data.nonce)];
  async function read(
    view: Omit<EncodeFunctionDataParameters, "abi">,
    block: BlockRef = "latest",
  ): Promise<bigint> {
    const call = {
      to: core,
      data: encodeFunctionData({ abi: viewsAbi, ...view } as EncodeFunctionDataParameters),
    };
    const result = await connection.rpc({ method: "eth_call", params: [call, block] });
    return result === "0x" ? 0n : BigInt(result);
  }
  const readFunds = (): Promise<bigint> => read({ functionName: "getBalance", args: [from, token] });
  const isUsed = async (block: BlockRef): Promise<boolean> =>
    data.isAsyncExec
      ? (await read({ functionName: "getIfUsedAsyncNonce", args: [from, nonce] }, block)) !== 0n
      : (await read({ functionName: "getNextCurrentSyncNonce", args: [from] }, block)) > nonce;

  return {
    status: "checked",
    payer,
    account: `${core} ${token} ${from}`,
    amount: amount + fee,
    validAfter: 0n,
    validBefore: MAX_UINT256,
    sender,
    reasons: evvmReasons,
    async buildCall() {
      const byKey = await signatureBy(payer, hashMessage(payMessage(evvmId, data)), data.signature);
      if (!byKey) return refuse(evvmReasons.signature, "The payer did not sign this payment.");
      const [isDeployed, ownId] = await Promise.all([
        connection.isContract(core),
        read({ functionName: "getEvvmID" }),
      ]);
      if (!isDeployed) return refuse(evvmReasons.core, "There is no contract at the core's address.");
      if (ownId !== BigInt(evvmId)) return refuse(evvmReasons.id, `It is for EVVM ${evvmId}, not ${ownId}.`);
      const { to_address, senderExecutor, originExecutor, isAsyncExec } = data;
      const args = [
        from,
        lower(to_address),
        "",
        token,
        amount,
        fee,
        lower(senderExecutor),
        lower(originExecutor),
        nonce,
        isAsyncExec,
        joinSignature(byKey),
      ] as const;
      return { to: core, data: encodeFunctionData({ abi: [payAbi], args }) };
    },
    async diagnose(revert) {
      const [used, balance] = await Promise.all([isUsed("latest"), readFunds()]);
      if (used) return refuse(evvmReasons.nonceUsed, "Its nonce has been used.");
      if (balance < amount + fee) return shortOf(evvmReasons.balance, balance, amount + fee, payer);
      const isEarly =
        !data.isAsyncExec && (await read({ functionName: "getNextCurrentSyncNonce", args: [from] })) < nonce;
      return isEarly
        ? refuse(evvmReasons.notYetValid, "Its nonce is not the payer's next.")
        : refuse(evvmReasons.simulation, describeRevert(revert));
    },
    readFunds,
    // The core logs nothing, so only our own transaction's success shows a payment.
    isPaidBy: () => true,
    isUsed,
    findUse: async () => undefined,
  };
};
