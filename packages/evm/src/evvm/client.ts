import { getNetwork, type NetworkInput, type Offer } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { randomHex } from "@tollway/core/internal/data";
import { checkAddress, isEvmAddress, NATIVE_COIN, sameAddress } from "@tollway/core/internal/networks";
import { EVVM } from "@tollway/core/internal/schemes";
import type { Address } from "viem";
import { chainIdOf } from "../hex";
import type { Method } from "../wallet/method";
import { type PayData, payAbi, payMessage } from "./action";

export interface EvvmInstance {
  network: NetworkInput;
  coreContractAddress: string;
  evvmId: number;
}

const ANYONE = NATIVE_COIN;

/** The signature names only an id, so a seller's word for the id could spend another chain's money. */
export function evvmMethod(trusted: readonly EvvmInstance[]): Method {
  const instances = trusted.map((instance) => {
    assertKnownOptions("An EVVM", instance, ["network", "coreContractAddress", "evvmId"]);
    const network = getNetwork(instance.network);
    return {
      network: network.id,
      core: checkAddress("coreContractAddress", instance.coreContractAddress, network),
      evvmId: String(wholeNumber("evvmId", instance.evvmId, 0, Number.MAX_SAFE_INTEGER)),
    };
  });
  const idOf = ({ network, extra }: Offer): string | undefined =>
    instances.find(
      (own) => own.network === network && sameAddress(own.core, String(extra.coreContractAddress)),
    )?.evvmId;

  return {
    canSign: (offer) =>
      offer.scheme === EVVM &&
      idOf(offer) !== undefined &&
      isEvmAddress(String(offer.extra.originExecutor ?? ANYONE)),

    async sign(offer, session) {
      const evvmId = idOf(offer) as string;
      const unsigned = {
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
      const data: PayData = {
        ...unsigned,
        signature: await session.signMessage(payMessage(evvmId, unsigned)),
      };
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
}
