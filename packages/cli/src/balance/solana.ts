import { PublicKey } from "@solana/web3.js";
import type { Network } from "@tollway/core";
import { networkName } from "@tollway/core/internal/networks";
import * as z from "zod/mini";
import { mistake } from "../input/setting";
import type { Rpc } from "../rpc";
import type { BalanceReader } from "./reader";

const TOKEN_PROGRAMS = [
  "TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA",
  "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb",
];
const ASSOCIATED_PROGRAM = new PublicKey("ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL");
const MINT = { length: 82, decimalsAt: 44, typeAt: 165, type: 1 };
const AMOUNT_AT = 64;
const READ = { commitment: "confirmed" };

const accountSchema = z.object({
  value: z.nullable(z.object({ owner: z.string(), data: z.tuple([z.string(), z.literal("base64")]) })),
});

export async function openReader(rpc: Rpc, network: Network, owner: string): Promise<BalanceReader> {
  const id = `solana:${(await rpc("getGenesisHash", [], z.string())).slice(0, 32)}`;
  // A local validator has a genesis of its own, and may stand in for any cluster.
  if (id !== network.id && networkName(id) !== id)
    throw mistake(
      { where: "The node" },
      `is on ${networkName(id)}, not ${network.name}`,
      "Correct one of them.",
    );

  async function tokenData(address: string): Promise<{ program: string; data: Buffer } | undefined> {
    const { value } = await rpc("getAccountInfo", [address, { ...READ, encoding: "base64" }], accountSchema);
    if (!value || !TOKEN_PROGRAMS.includes(value.owner)) return undefined;
    return { program: value.owner, data: Buffer.from(value.data[0], "base64") };
  }

  return {
    async native() {
      // z.int refuses a number that JSON could have rounded.
      const { value } = await rpc("getBalance", [owner, READ], z.object({ value: z.int() }));
      return { amount: BigInt(value), decimals: 9, symbol: "SOL" };
    },
    async token(address) {
      const mint = await tokenData(address);
      if (!mint || (mint.data.length !== MINT.length && mint.data[MINT.typeAt] !== MINT.type))
        return undefined;
      const seeds = [owner, mint.program, address].map((key) => new PublicKey(key).toBuffer());
      const [associated] = PublicKey.findProgramAddressSync(seeds, ASSOCIATED_PROGRAM);
      const account = await tokenData(associated.toBase58());
      return { amount: account?.data.readBigUInt64LE(AMOUNT_AT) ?? 0n, decimals: mint.data[MINT.decimalsAt] };
    },
  };
}
