import { type Command, text, texts, toggle } from "../command";
import { lazily } from "../output/failure";

export const balanceCommand: Command = {
  summary: "Show what an address holds, on an EVM chain or Solana",
  help: `Usage: tollway balance ADDRESS --network NETWORK [options]

Shows the network's known stablecoins and its own coin. On Solana a token's balance is that of the
associated account, which is the one that payments use.

  --network NETWORK  Such as base, solana or eip155:8453. Default: the one in TOLLWAY_NETWORKS that fits
  --token TOKEN      Show only this: any token's address, a stablecoin's symbol, or "native". Repeatable
  --rpc-url URL      Default: TOLLWAY_RPC_URL_<NETWORK>, or else the network's public node
  --dotenv FILE      In place of ./.env
  --json             Print JSON, with amounts in atomic units too

Exit codes: 0 done; 1 failure; 2 wrong usage.`,
  flags: { network: text, token: texts, "rpc-url": text, dotenv: text, json: toggle },
  takesArguments: true,
  run: lazily(async () => (await import("./run")).runBalance),
};
