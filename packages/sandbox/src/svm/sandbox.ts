import { type AddressLookupTableAccount, Keypair, PublicKey } from "@solana/web3.js";
import { ConfigurationError, resolvePrice } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { quote } from "@tollway/core/internal/data";
import { createFixtures, type MintOptions } from "./fixtures";
import { createLedger } from "./ledger";
import type { TransactionError } from "./outcome";
import { serveRpc } from "./rpc/server";
import { createSlots } from "./slots";
import { createTransit } from "./transit";
import { createVm } from "./vm";

export interface SvmSandboxOptions {
  /** Default: a free port. Subscriptions take the next one up, where web3.js looks for them. */
  port?: number;
  /** The length of a slot. Default 400. */
  slotMs?: number;
}

export interface SvmSandbox {
  network: "solana-devnet";
  rpcUrl: string;
  /** The mint's address. */
  usdc: string;
  /** Holds 1,000 USDC and 10 SOL. */
  buyer: Keypair;
  /** Has an empty USDC account and no SOL. */
  seller: Keypair;
  /** Holds 10 SOL. */
  facilitator: Keypair;
  /** Makes another wallet. `usdc` is an amount such as `"$5"` or `"$0"`; without it there is no token account. */
  createWallet(funds?: { usdc?: string; gas?: boolean }): Promise<Keypair>;
  /** Atomic units in the owner's associated account, or 0 if it has none. The default mint is USDC. */
  balanceOf(owner: string | PublicKey, mint?: string | PublicKey): Promise<bigint>;
  lamportsOf(address: string | PublicKey): Promise<bigint>;
  /** Returns the new mint's address. */
  createMint(options?: MintOptions): Promise<string>;
  /** Creates the owner's associated account if it is missing. */
  mintTo(mint: string | PublicKey, owner: string | PublicKey, amount: bigint): Promise<void>;
  /** Freezes the owner's associated account. The default mint is USDC. */
  freeze(owner: string | PublicKey, mint?: string | PublicKey): Promise<void>;
  /** The table is usable at once. */
  createLookupTable(addresses: PublicKey[]): Promise<AddressLookupTableAccount>;
  /** Transactions sent from now on land after this long, if their blockhash is still valid. */
  setLandingDelay(ms: number): void;
  /** The next `count` accepted sends, rebroadcasts included, never land. */
  dropNextTransactions(count: number): void;
  /** Jumps the slot and block height, but not the time. 32 finalizes everything; 151 expires every blockhash. */
  advanceSlots(count: number): void;
  /** What has landed through the RPC, oldest first. */
  transactions(): { signature: string; err: TransactionError | null }[];
  stop(): Promise<void>;
}

const NETWORK = "solana-devnet";
const GAS_LAMPORTS = 10_000_000_000n;
// Far enough in that finalized and expired slots exist from the start.
const HEAD_START_SLOTS = 1000;

function toKey(address: string | PublicKey): PublicKey {
  try {
    return new PublicKey(address.toString());
  } catch (cause) {
    throw new ConfigurationError(`${quote(address)} is not a Solana address.`, { cause });
  }
}

/**
 * Starts a local Solana chain behind a JSON-RPC endpoint, with USDC and funded wallets.
 *
 * @example
 * const svm = await startSvmSandbox();
 * const connection = new Connection(svm.rpcUrl, "confirmed");
 */
export async function startSvmSandbox(options: SvmSandboxOptions = {}): Promise<SvmSandbox> {
  assertKnownOptions("startSvmSandbox", options, ["port", "slotMs"]);
  const port = wholeNumber("port", options.port ?? 0, 0, 65_534);
  const slotMs = wholeNumber("slotMs", options.slotMs ?? 400);

  const vm = createVm();
  const slots = createSlots(vm.genesisSlot + HEAD_START_SLOTS, slotMs);
  vm.setSlot(slots.at());
  const ledger = createLedger(vm, slots);
  const transit = createTransit(ledger);
  const fixtures = createFixtures(vm);
  const { address: usdc, decimals } = resolvePrice("$1", NETWORK).asset;
  fixtures.createMint({ decimals }, toKey(usdc));

  const createWallet: SvmSandbox["createWallet"] = async (funds = {}) => {
    assertKnownOptions("createWallet", funds, ["usdc", "gas"]);
    const wallet = Keypair.generate();
    if (funds.usdc) fixtures.mintTo(toKey(usdc), wallet.publicKey, resolvePrice(funds.usdc, NETWORK).amount);
    if (funds.gas) vm.write(wallet.publicKey, { lamports: GAS_LAMPORTS });
    return wallet;
  };
  const wallets = {
    buyer: await createWallet({ usdc: "$1,000", gas: true }),
    seller: await createWallet({ usdc: "$0" }),
    facilitator: await createWallet({ gas: true }),
  };
  const server = await serveRpc({ vm, slots, ledger, transit }, port);

  return {
    network: NETWORK,
    rpcUrl: server.url,
    usdc,
    ...wallets,
    createWallet,
    balanceOf: async (owner, mint = usdc) => fixtures.balanceOf(toKey(mint), toKey(owner)),
    lamportsOf: async (address) => vm.lamports(toKey(address)),
    createMint: async (mint = {}) => fixtures.createMint(mint).toBase58(),
    mintTo: async (mint, owner, amount) => fixtures.mintTo(toKey(mint), toKey(owner), amount),
    freeze: async (owner, mint = usdc) => fixtures.freeze(toKey(mint), toKey(owner)),
    createLookupTable: async (addresses) => fixtures.createLookupTable(addresses.map(toKey)),
    setLandingDelay: transit.setDelay,
    dropNextTransactions: transit.dropNext,
    advanceSlots: (count) => slots.advance(wholeNumber("count", count, 0)),
    transactions: () => [...ledger.landed.values()].map(({ signature, err }) => ({ signature, err })),
    async stop() {
      await server.stop();
      transit.stop();
    },
  };
}
