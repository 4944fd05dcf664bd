import { assets, findAsset, formatAmount, type Network } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import { assetAt, checkAddress } from "@tollway/core/internal/networks";
import type { Flags } from "../command";
import { EXIT } from "../exit";
import { onlyArgument } from "../input/arguments";
import { chooseNode } from "../input/node";
import { asList, mistake, unquote } from "../input/setting";
import { type Environment, environmentOf, flagSetting, networkIn, networksOf } from "../input/variables";
import { showNetwork } from "../output/describe";
import { printJson, printLines } from "../output/print";
import { connectRpc } from "../rpc";
import { UsageError } from "../usage-error";
import type { Holding } from "./reader";

interface Balance {
  asset: string;
  symbol?: string;
  /** Whether it is the chain's coin or a stablecoin in Tollway's table. Any other chose its own symbol. */
  known: boolean;
  decimals?: number;
  amount: string;
  tokens?: string;
}

const NATIVE = "native";
const MIN_ADDRESS_LENGTH = 32;

export async function runBalance(flags: Flags, args: readonly string[]): Promise<number> {
  const argument = unquote(onlyArgument("balance", "an address", args));
  const env = environmentOf(flags);
  const network = chooseNetwork(flags, env, argument);
  const address = checkAddress("The argument", argument, network);
  const wanted = chooseTokens(flags, network);
  const rpc = connectRpc(await chooseNode(flags, env, network));
  const { openReader } = await (network.family === "evm" ? import("./evm") : import("./solana"));
  const reader = await openReader(rpc, network, address);
  const holdings = await Promise.all(
    wanted.map((asset) => (asset === NATIVE ? reader.native() : reader.token(asset))),
  );
  const balances = wanted.flatMap((asset, index) => {
    const holding = holdings[index];
    // A local chain has only some of its network's stablecoins.
    if (holding || !flags.token) return holding ? toBalance(network, asset, holding) : [];
    throw mistake(
      { where: asset },
      `is not a token on ${network.name}`,
      "Check the address and the network.",
    );
  });

  if (flags.json) await printJson({ address, network: network.id, balances });
  else await printLines([`${address} on ${showNetwork(network.id)}`, ...balances.map(toLine)]);
  return EXIT.ok;
}

function chooseNetwork(flags: Flags, env: Environment, address: string): Network {
  const flag = flagSetting(flags, "network");
  if (flag) return networkIn(flag);
  const family = address.startsWith("0x") ? "evm" : "svm";
  const [only, another] =
    networksOf(env.get("TOLLWAY_NETWORKS"))?.filter((each) => each.family === family) ?? [];
  if (!only || another) throw new UsageError("balance needs --network.");
  return only;
}

function chooseTokens(flags: Flags, network: Network): string[] {
  const known = assets.filter((asset) => asset.network === network.id);
  const flag = flagSetting(flags, "token");
  if (!flag) return [...new Set(known.map(({ address }) => address)), NATIVE];
  return asList(flag).map((token) => {
    if (token.toLowerCase() === NATIVE || (network.family === "svm" && /^sol$/i.test(token))) return NATIVE;
    if (token.length >= MIN_ADDRESS_LENGTH) return checkAddress("--token", token, network);
    const asset = findAsset(network.id, token);
    if (asset) return asset.address;
    const names = [...known.map(({ symbol }) => symbol), NATIVE].join(", ");
    throw mistake(
      flag,
      `${quote(token)} is not known on ${network.name}`,
      `Give its address, or one of: ${names}.`,
    );
  });
}

function toBalance(network: Network, asset: string, holding: Holding): Balance {
  const listed = assetAt(network.id, asset);
  const { symbol, decimals } = listed ?? holding;
  const tokens = decimals === undefined ? undefined : formatAmount(holding.amount, decimals);
  const known = asset === NATIVE || listed !== undefined;
  return { asset, symbol, known, decimals, amount: String(holding.amount), tokens };
}

function toLine({ asset, symbol, known, amount, tokens }: Balance): string {
  if (known) return `  ${tokens} ${symbol ?? "of the native coin"}`;
  return `  ${tokens ?? `${amount} atomic units`} of ${asset}${symbol ? `, which calls itself ${quote(symbol)}` : ""}`;
}
