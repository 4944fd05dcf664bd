import { BlockchainError } from "@tollway/core";
import {
  type Address,
  type Chain,
  createTestClient,
  type Hex,
  http,
  type PublicActions,
  parseEther,
  publicActions,
  type TestActions,
  type TransactionReceipt,
  walletActions,
} from "viem";

export interface EvmNode {
  client: TestActions & Pick<PublicActions, "readContract" | "call">;
  /** Sends a transaction as any address, and waits for it to succeed. */
  sendAs(from: Address, call: { to?: Address; data: Hex }): Promise<TransactionReceipt>;
  giveGas(address: Address): Promise<void>;
}

export function connect(chain: Chain): EvmNode {
  const client = createTestClient({ mode: "anvil", chain, transport: http() })
    .extend(publicActions)
    .extend(walletActions);
  const giveGas = (address: Address): Promise<void> =>
    client.setBalance({ address, value: parseEther("100") });
  let queue: Promise<unknown> = Promise.resolve();

  async function send(from: Address, call: { to?: Address; data: Hex }): Promise<TransactionReceipt> {
    await Promise.all([client.impersonateAccount({ address: from }), giveGas(from)]);
    const hash = await client.sendTransaction({ account: from, ...call });
    // Mining here makes the call work in every mining mode.
    await client.mine({ blocks: 1 });
    const receipt = await client.waitForTransactionReceipt({ hash, pollingInterval: 20 });
    if (receipt.status !== "success") throw new BlockchainError(`The sandbox transaction ${hash} reverted.`);
    return receipt;
  }

  return {
    client,
    giveGas,
    sendAs(from, call) {
      const sent = queue.then(() => send(from, call));
      queue = sent.catch(() => {});
      return sent;
    },
  };
}
