import { type Offer, X402Error } from "@tollway/core";
import { EVVM, isEvmAddress, NATIVE_COIN, randomHex, uintSchema } from "@tollway/core/internal";
import type { Address } from "viem";
import { chainIdOf } from "../hex";
import type { Method, Session } from "../wallet/method";
import { type PayData, payAbi, payMessage } from "./action";

const GET_EVVM_ID = "0x17c85152";
const ANYONE = NATIVE_COIN;

export const evvmMethod: Method = {
  canSign: ({ scheme, extra }) =>
    scheme === EVVM &&
    isEvmAddress(String(extra.coreContractAddress)) &&
    isEvmAddress(String(extra.originExecutor ?? ANYONE)),

  async sign(offer, session) {
    const evvmId = await evvmIdOf(offer, session);
    const terms = {
      from: session.address,
      to_address: offer.payTo as Address,
      to_identity: "",
      token: offer.asset as Address,
      amount: offer.amount.toString(),
      priorityFee: "0",
      senderExecutor: ANYONE as Address,
      originExecutor: (offer.extra.originExecutor ?? ANYONE) as Address,
      // A random asynchronous nonce needs no node, and lets payments run side by side.
      nonce: BigInt(`0x${randomHex(32)}`).toString(),
      isAsyncExec: true,
    };
    const data: PayData = { ...terms, signature: await session.signMessage(payMessage(evvmId, terms)) };
    // EVVM's own sellers run this ABI with these arguments.
    return {
      chainId: chainIdOf(offer.network),
      evvmId,
      functionName: "pay",
      functionAbi: payAbi,
      contractAddress: offer.extra.coreContractAddress,
      data,
      args: payAbi.inputs.map(({ name }) => data[name]),
    };
  },
};

async function evvmIdOf({ extra }: Offer, { read }: Session): Promise<string> {
  const stated = uintSchema.safeParse(String(extra.evvmId)).data;
  const id = stated ?? (await read?.(extra.coreContractAddress as Address, GET_EVVM_ID));
  if (id !== undefined) return String(id);
  throw new X402Error("NO_PAYABLE_OFFER", "The offer does not say which EVVM it is for.", {
    hint: "Give evmWallet an rpcUrl, so that it can ask the contract.",
  });
}
