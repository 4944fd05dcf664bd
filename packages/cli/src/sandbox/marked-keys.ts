import { randomBytes } from "node:crypto";
import type { Network } from "@tollway/core";
import { isLoopbackUrl } from "../input/loopback";
import { mistake, type Setting } from "../input/setting";
import { variableName } from "../input/variables";

// The sandbox's chains have the ids of public testnets, so only the key can say where it belongs.
// The mark is in the secret itself, where no copying can lose it. A random key has it once in 2^48.
const MARK = Buffer.from("5a4db05a4db0", "hex");
const SECRET_BYTES = 32;

export const SANDBOX_NETWORKS = { evm: "base-sepolia", svm: "solana-devnet" } as const;

const marked = new WeakSet<object>();

/** An EVM private key, or a Solana seed. */
export function newSandboxSecret(): Buffer {
  return Buffer.concat([MARK, randomBytes(SECRET_BYTES - MARK.length)]);
}

export function noteIfSandboxKey<Signer extends object>(signer: Signer, secret: Uint8Array): Signer {
  if (MARK.equals(secret.subarray(0, MARK.length))) marked.add(signer);
  return signer;
}

export function isSandboxKey(signer: object): boolean {
  return marked.has(signer);
}

export function outsideSandbox(key: Setting, problem: string, hint = "Use a key of your own there."): Error {
  return mistake(key, `holds a sandbox key, and ${problem}`, hint);
}

/** With no URL of its own, a chain would fall back to a public node. */
export function assertInSandbox(key: Setting, network: Network, rpcUrl: string | string[] | undefined): void {
  if (network.name !== SANDBOX_NETWORKS[network.family])
    throw outsideSandbox(key, `${network.name} is not a sandbox network`);
  const urls = [rpcUrl ?? []].flat();
  if (urls.length > 0 && urls.every(isLoopbackUrl)) return;
  throw outsideSandbox(
    key,
    `${network.name}'s node is not on this machine`,
    `Set ${variableName("rpcUrl", network.name)} as tollway sandbox printed it, or use a key of your own.`,
  );
}
