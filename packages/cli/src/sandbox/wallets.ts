import { base58 } from "@scure/base";
import { Keypair } from "@solana/web3.js";
import { BlockchainError } from "@tollway/core";
import { sleep } from "@tollway/core/internal/time";
import type { Sandbox } from "@tollway/sandbox";
import { parseEther, toHex } from "viem";
import { privateKeyToAddress } from "viem/accounts";
import * as z from "zod/mini";
import { connectRpc } from "../rpc";
import { newSandboxSecret } from "./marked-keys";

export type WalletPair = Record<"evm" | "solana", { key: string; address: string }>;

const GAS_WEI = parseEther("100");
const GAS_LAMPORTS = 10_000_000_000;
const AIRDROP_CHECKS = 200;

/** A marked key on each chain, with gas and this many atomic units of USDC. */
export async function createWallets({ evm, svm }: Sandbox, usdc: bigint): Promise<WalletPair> {
  const key = toHex(newSandboxSecret());
  const address = privateKeyToAddress(key);
  await connectRpc(evm.rpcUrl)("anvil_setBalance", [address, toHex(GAS_WEI)], z.unknown());
  if (usdc > 0n) await evm.mint(evm.usdc, address, usdc);

  const { publicKey, secretKey } = Keypair.fromSeed(newSandboxSecret());
  await svm.mintTo(svm.usdc, publicKey, usdc);
  await connectRpc(svm.rpcUrl)("requestAirdrop", [publicKey.toBase58(), GAS_LAMPORTS], z.string());
  for (let checks = 0; (await svm.lamportsOf(publicKey)) === 0n; checks++) {
    if (checks === AIRDROP_CHECKS) throw new BlockchainError("The sandbox's airdrop did not land.");
    await sleep(25);
  }
  return { evm: { key, address }, solana: { key: base58.encode(secretKey), address: publicKey.toBase58() } };
}
