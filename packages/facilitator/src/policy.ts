import {
  ConfigurationError,
  getNetwork,
  assets as knownAssets,
  type Offer,
  type Refusal,
} from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { explain, quote } from "@tollway/core/internal/data";
import { exceeds, parseDollars } from "@tollway/core/internal/money";
import { assetAt, canonicalAddress, checkAddress } from "@tollway/core/internal/networks";
import { reasons } from "@tollway/core/internal/wire";

export interface PolicyOptions {
  /** Settle only to these addresses. Default: to anyone. */
  payees?: readonly string[];
  /** Settle only these tokens: a known symbol such as `"USDC"`, an address, or `network/address`. Default: any. */
  assets?: readonly string[];
  /** Refuse stablecoin payments below this many dollars, such as `"$0.001"`. For `upto` it bounds the maximum. */
  minAmount?: string;
}

export interface Policy {
  /** `isUsage` lifts the minimum, for a metered payment whose maximum has passed it or that comes to nothing. */
  objection(offer: Offer, step?: { isUsage: boolean }): Refusal | undefined;
  /** The allowed symbols and addresses that could be on a network. */
  assetsOn(network: string): string[] | undefined;
}

const SYMBOLS = new Set(knownAssets.map(({ symbol }) => symbol.toUpperCase()));

export function readPolicy(options: PolicyOptions, networks: readonly string[]): Policy {
  const payees =
    options.payees &&
    new Set(
      readList("payees", options.payees).map((payee, index) => readAddress(`Payee ${index + 1}`, payee)),
    );
  const assets =
    options.assets &&
    readList("assets", options.assets).map((entry, index) => readAsset(entry, index, networks));
  const minimum = options.minAmount === undefined ? undefined : parseDollars("minAmount", options.minAmount);
  const assetsOn: Policy["assetsOn"] = (network) =>
    assets?.filter((entry) => (entry.network ?? network) === network).map(({ name }) => name);

  return {
    assetsOn,
    objection({ network, asset, payTo, amount }, step) {
      const known = assetAt(network, asset);
      if (payees && !payees.has(canonicalAddress(payTo)))
        return refusal(reasons.payeeNotAllowed, "This facilitator does not settle to that payee.");
      const isAllowed = assetsOn(network)?.some((name) =>
        SYMBOLS.has(name) ? name === known?.symbol.toUpperCase() : name === canonicalAddress(asset),
      );
      if (isAllowed === false)
        return refusal(reasons.assetNotAllowed, "This facilitator does not settle that token.");
      if (step?.isUsage) return undefined;
      const isTooSmall =
        amount === 0n || (minimum && known && exceeds(minimum, { units: amount, decimals: known.decimals }));
      return isTooSmall
        ? refusal(reasons.amountTooSmall, "The amount is below this facilitator's minimum.")
        : undefined;
    },
  };
}

function readList(name: string, list: readonly string[]): readonly string[] {
  if (Array.isArray(list) && list.length > 0) return list;
  throw new ConfigurationError(`${name} must list at least one.`, { hint: "Leave it out to allow any." });
}

function readAddress(what: string, address: string): string {
  return canonicalAddress(
    checkAddress(what, address, getNetwork(/^\s*0x/i.test(address) ? "base" : "solana")),
  );
}

function readAsset(
  entry: string,
  index: number,
  networks: readonly string[],
): { name: string; network?: string } {
  const [name = "", on] = String(entry).split("/").reverse();
  const network = on === undefined ? undefined : getNetwork(on).id;
  if (network && !networks.includes(network))
    throw new ConfigurationError(`assets names ${quote(on)}, which is not one of the chains.`);
  if (SYMBOLS.has(name.toUpperCase())) return { name: name.toUpperCase(), network };
  return {
    name: explain(ConfigurationError, `Asset ${index + 1} is not a known symbol.`, () =>
      readAddress("It", name),
    ),
    network,
  };
}
