import { resolvePrice } from "@tollway/core";
import { repeat } from "@tollway/core/internal/time";
import { type Address, type Chain, defineChain, erc20Abi, type Hex, type PrivateKeyAccount } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { startAnvil } from "./anvil";
import { installEvvm, type SandboxEvvm } from "./evvm";
import { minter } from "./mint";
import { installMulticall } from "./multicall";
import { connect } from "./node";
import { installPermit2, PERMIT2 } from "./permit2";
import { installTokens, type SandboxTokens } from "./tokens";
import { installUsdc } from "./usdc";

/** A viem account with a fresh random key. */
export type EvmSandboxWallet = PrivateKeyAccount & { privateKey: Hex };

/** A block for each transaction, a block only on `mine()`, or a block every so many seconds. */
export type Mining = "instant" | "manual" | number;

export interface EvmSandboxOptions {
  /** Default: a free port. */
  port?: number;
}

export interface EvmSandbox {
  network: "base-sepolia";
  rpcUrl: string;
  /** For viem clients. It points at `rpcUrl`. */
  chain: Chain;
  usdc: Address;
  permit2: Address;
  /** Tokens that are paid through Permit2. Nobody holds any until you `mint`. */
  tokens: SandboxTokens;
  evvm: SandboxEvvm;
  /** Holds 1,000 USDC and no gas. */
  buyer: EvmSandboxWallet;
  /** Holds nothing. */
  seller: EvmSandboxWallet;
  /** Holds gas. */
  facilitator: EvmSandboxWallet;
  /** Makes another wallet. `usdc` is an amount such as `"$5"`. */
  createWallet(funds?: { usdc?: string; gas?: boolean }): Promise<EvmSandboxWallet>;
  /** `token` is the address of USDC or of one of `tokens`, and `amount` is in atomic units. */
  mint(token: string, to: string, amount: bigint): Promise<void>;
  /** In atomic units, read from the chain. The default token is USDC. */
  balanceOf(address: string, token?: string): Promise<bigint>;
  /** Calls a USDC function such as `pause` or `blacklist` as the token's owner. */
  callUsdcAsOwner(functionName: string, ...args: unknown[]): Promise<void>;
  setMining(mining: Mining): Promise<void>;
  mine(): Promise<void>;
  stop(): Promise<void>;
}

const NETWORK = "base-sepolia";
const CHAIN_ID = 84532;
// Simulations run at the latest block's time, so an idle chain must keep its clock moving.
const IDLE_BLOCK_MS = 15_000;

export async function startEvmSandbox({ port = 0 }: EvmSandboxOptions = {}): Promise<EvmSandbox> {
  const anvil = await startAnvil(CHAIN_ID, port);
  try {
    return await furnish(anvil.url, anvil.stop);
  } catch (error) {
    await anvil.stop();
    throw error;
  }
}

async function furnish(rpcUrl: string, stopAnvil: () => Promise<void>): Promise<EvmSandbox> {
  const chain = defineChain({
    id: CHAIN_ID,
    name: "Tollway sandbox",
    nativeCurrency: { name: "Ether", symbol: "ETH", decimals: 18 },
    rpcUrls: { default: { http: [rpcUrl] } },
  });
  const node = connect(chain);
  const usdc = resolvePrice("$1", NETWORK).asset.address as Address;
  const [callUsdcAsOwner, tokens, evvm] = await Promise.all([
    installUsdc(node, usdc),
    installTokens(node),
    installEvvm(node),
    installPermit2(node),
    installMulticall(node),
  ]);
  const mint = minter(node, [usdc, tokens.permit.address, tokens.plain.address, tokens.nonStandard.address]);
  const mine = (): Promise<void> => node.client.mine({ blocks: 1 });

  const createWallet: EvmSandbox["createWallet"] = async (funds = {}) => {
    const privateKey = generatePrivateKey();
    const account = privateKeyToAccount(privateKey);
    if (funds.usdc) await mint(usdc, account.address, resolvePrice(funds.usdc, NETWORK).amount);
    if (funds.gas) await node.giveGas(account.address);
    return { ...account, privateKey };
  };
  const wallets = {
    buyer: await createWallet({ usdc: "$1,000" }),
    seller: await createWallet(),
    facilitator: await createWallet({ gas: true }),
  };

  let mining: Mining = "instant";
  const stopIdleBlocks = repeat(IDLE_BLOCK_MS, () => {
    if (mining === "instant") mine().catch(() => {});
  });

  return {
    network: NETWORK,
    rpcUrl,
    chain,
    usdc,
    permit2: PERMIT2,
    tokens,
    evvm,
    ...wallets,
    mint,
    createWallet,
    callUsdcAsOwner,
    mine,
    balanceOf: (address, token = usdc) =>
      node.client.readContract({
        address: token as Address,
        abi: erc20Abi,
        functionName: "balanceOf",
        args: [address as Address],
      }),
    async setMining(next) {
      mining = next;
      await node.client.setIntervalMining({ interval: typeof next === "number" ? next : 0 });
      if (next === "instant") await node.client.setAutomine(true).then(mine);
    },
    stop() {
      stopIdleBlocks();
      return stopAnvil();
    },
  };
}
