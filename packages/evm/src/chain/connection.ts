import { ConfigurationError } from "@tollway/core";
import { sameAddress } from "@tollway/core/internal";
import type { Address, LocalAccount } from "viem";
import { createRpc, type Rpc } from "./rpc";
import { createSender, type Sender } from "./sender";

/** What every scheme on one chain shares. */
export interface Connection {
  rpc: Rpc;
  maxGas: bigint;
  confirmTimeoutMs: number;
  isOwnSigner(address: string): boolean;
  nextSender(): Sender;
  /** A call to an address with no code succeeds, so a simulation alone would pass a token that is not there. */
  isContract(address: Address): Promise<boolean>;
}

interface ConnectionOptions {
  rpcUrl: string;
  chainId: number;
  signers: readonly LocalAccount[];
  maxGas: bigint;
  confirmTimeoutMs: number;
}

const MAX_KNOWN_CONTRACTS = 1000;

export function connect({
  rpcUrl,
  chainId,
  signers,
  maxGas,
  confirmTimeoutMs,
}: ConnectionOptions): Connection {
  const rpc = createRpc(rpcUrl);
  const senders = signers.map((signer) => createSender(rpc, chainId, signer));
  const contracts = new Set<Address>();
  let turn = 0;

  // On the wrong chain every payment would look bad, and the fault would be the operator's.
  async function assertChainId(): Promise<void> {
    const actual = Number(await rpc({ method: "eth_chainId" }));
    if (actual === chainId) return;
    throw new ConfigurationError(`The RPC node is on chain ${actual}, not ${chainId}.`, {
      hint: "Correct rpcUrl or network.",
    });
  }

  return {
    rpc,
    maxGas,
    confirmTimeoutMs,
    isOwnSigner: (address) => signers.some((signer) => sameAddress(signer.address, address)),
    nextSender: () => senders[turn++ % senders.length] as Sender,
    async isContract(address) {
      if (contracts.has(address)) return true;
      const [code] = await Promise.all([
        rpc({ method: "eth_getCode", params: [address, "latest"] }),
        assertChainId(),
      ]);
      if (code === "0x") return false;
      if (contracts.size < MAX_KNOWN_CONTRACTS) contracts.add(address);
      return true;
    },
  };
}
