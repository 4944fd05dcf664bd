import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { ConfigurationError } from "@tollway/core";
import type { Hex } from "viem";
import type { EvmNode } from "./node";
import { place } from "./own-contracts";

export const PERMIT2 = "0x000000000022D473030F116dDEE9F6B43aC78BA3";
const EXACT_PROXY = "0x402085c248EeA27D92E8b30b2C58ed07f9E20001";
const UPTO_PROXY = "0x4020A4f3b7b90ccA423B9fabCc0CE57C6C240002";

/** Uniswap's SDK ships it and does not export it. The file is read as text, since running it would load ethers. */
export async function permit2CreationCode(): Promise<Hex> {
  const entry = createRequire(import.meta.url).resolve("@uniswap/uniswapx-sdk");
  const source = await readFile(join(dirname(entry), "contracts/factories/Permit2__factory.js"), "utf8");
  const code = /"(0x[0-9a-f]{1000,})"/.exec(source)?.[1];
  if (code) return code as Hex;
  throw new ConfigurationError("The installed @uniswap/uniswapx-sdk does not hold Permit2's code.", {
    hint: "Install the version that the sandbox depends on.",
  });
}

/** Installs the real Permit2, and stand-ins for x402's proxies, at their usual addresses. */
export async function installPermit2(node: EvmNode): Promise<void> {
  const { client } = node;
  await Promise.all([
    permit2CreationCode().then((bytecode) => client.setCode({ address: PERMIT2, bytecode })),
    place(node, "ExactProxy", EXACT_PROXY),
    place(node, "UptoProxy", UPTO_PROXY),
  ]);
  // The constructor writes its address and chain into the code that it returns, so it has to run in place.
  const { data = "0x" } = await client.call({ to: PERMIT2 });
  await client.setCode({ address: PERMIT2, bytecode: data });
}
