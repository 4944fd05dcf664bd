import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Hex } from "viem";
import type { EvmNode } from "./node";

const MULTICALL3 = "0xca11bde05977b3631167028862be2a173976ca11";

/** Installs the real Multicall3 at its usual address. viem ships its creation code, and does not export it. */
export async function installMulticall({ client }: EvmNode): Promise<void> {
  const load = createRequire(import.meta.url);
  const path = join(dirname(load.resolve("viem/package.json")), "_cjs/constants/contracts.js");
  const { multicall3Bytecode }: { multicall3Bytecode: Hex } = load(path);
  // Running creation code returns the code that it would deploy.
  const { data = "0x" } = await client.call({ data: multicall3Bytecode });
  await client.setCode({ address: MULTICALL3, bytecode: data });
}
