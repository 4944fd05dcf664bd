import { wholeNumber } from "../config/options";
import { quote } from "../data/json";
import { uintSchema } from "../data/schema";
import { ConfigurationError } from "../errors";
import { NATIVE_COIN } from "../networks/address";
import { type Asset, assets, findAsset } from "../networks/assets";
import { checkAddress } from "../networks/check-address";
import { getNetwork, type Network, type NetworkInput } from "../networks/networks";
import { parseMoney, toAtomic } from "./money";

/** A token that is not in the table. */
export interface CustomAsset {
  address: string;
  decimals: number;
  /** How it moves on an EVM chain. Default `"eip3009"`. */
  transferMethod?: "eip3009" | "permit2";
  /** The token's EIP-712 domain. EIP-3009 needs it. With Permit2, give it only if the token has EIP-2612. */
  eip712?: { name: string; version: string };
}

/** Text such as `"$0.01"` or `"0.10 USDT"`, or atomic units of a token. */
export type Price = string | { amount: bigint | string; asset: string | CustomAsset };

export interface ResolvedPrice {
  /** In atomic units. */
  amount: bigint;
  asset: Asset;
}

/**
 * Works out what a price means on one network.
 *
 * @example
 * resolvePrice("$0.01", "base"); // { amount: 10000n, asset: { symbol: "USDC", … } }
 */
export function resolvePrice(price: Price, networkInput: NetworkInput): ResolvedPrice {
  const network = getNetwork(networkInput);
  if (typeof price === "object" && price !== null) {
    const described = typeof price.asset === "object" && price.asset;
    const asset = described ? customAsset(described, network) : knownAsset(String(price.asset), network);
    return { amount: atomicUnits(price.amount), asset };
  }
  const money = parseMoney(price);
  const asset = knownAsset(money.symbol, network);
  return { amount: toAtomic(money, asset.decimals), asset };
}

function atomicUnits(amount: unknown): bigint {
  const text = typeof amount === "bigint" ? amount.toString() : amount;
  if (uintSchema.safeParse(text).success) return BigInt(String(text));
  throw new ConfigurationError(`The amount ${quote(amount)} is not a count of atomic units.`, {
    hint: 'Give a bigint or digits as text, such as "10000" for 0.01 of a token with 6 decimals.',
  });
}

function knownAsset(symbolOrAddress: string | undefined, network: Network): Asset {
  const asset = findAsset(network.id, symbolOrAddress);
  if (asset) return asset;
  const symbols = assets.filter((known) => known.network === network.id).map((known) => known.symbol);
  const token = symbolOrAddress === undefined ? "dollar stablecoin" : `token ${quote(symbolOrAddress)}`;
  throw new ConfigurationError(`No ${token} is known on ${network.name}.`, {
    hint: `${symbols.length ? `Use ${symbols.join(" or ")}, or describe` : "Describe"} the token: { amount, asset: { address, decimals, eip712: { name, version } } }.`,
  });
}

function customAsset(asset: CustomAsset, network: Network): Asset {
  const decimals = wholeNumber("The asset's decimals", asset.decimals, 0, 36);
  if (network.family === "evm" && asset.address === NATIVE_COIN)
    return {
      network: network.id,
      symbol: "the native coin",
      address: NATIVE_COIN,
      decimals,
      transferMethod: "native",
    };
  const address = checkAddress("The price's asset", asset.address, network);
  const common = { network: network.id, symbol: address, address, decimals };
  if (network.family === "svm") return { ...common, transferMethod: "spl" };
  const { transferMethod = "eip3009" } = asset;
  if (transferMethod !== "eip3009" && transferMethod !== "permit2")
    throw new ConfigurationError(`The asset's transferMethod must be "eip3009" or "permit2".`);
  if (transferMethod === "permit2" && asset.eip712 === undefined) return { ...common, transferMethod };
  const { name, version } = asset.eip712 ?? {};
  if (typeof name !== "string" || typeof version !== "string") {
    throw new ConfigurationError("The price's asset has no EIP-712 domain.", {
      hint: 'Add eip712: { name, version }, as the token\'s name() and version() return them, or transferMethod: "permit2".',
    });
  }
  return { ...common, transferMethod, eip712: { name, version } };
}
