import { canonicalAddress } from "./address";
import { eip3009Tokens, permit2Tokens, solanaTokens } from "./asset-table";
import { type NetworkInput, networkId } from "./networks";

export interface Asset {
  /** The CAIP-2 id. */
  network: string;
  symbol: string;
  address: string;
  decimals: number;
  transferMethod: "eip3009" | "permit2" | "spl" | "native";
  eip712?: { name: string; version: string };
}

function evmAssets(rows: typeof eip3009Tokens, transferMethod: Asset["transferMethod"]): Asset[] {
  return rows.map(([network, symbol, address, decimals, name, version]) => {
    return {
      network: networkId(network),
      symbol,
      address,
      decimals,
      transferMethod,
      eip712: { name, version },
    };
  });
}

/** The dollar stablecoins that Tollway knows. */
export const assets: readonly Asset[] = [
  ...evmAssets(eip3009Tokens, "eip3009"),
  ...evmAssets(permit2Tokens, "permit2"),
  ...solanaTokens.map(([network, symbol, address, decimals]): Asset => {
    return { network: networkId(network), symbol, address, decimals, transferMethod: "spl" };
  }),
];

const byAddress = new Map(
  assets.map((asset) => [`${asset.network} ${canonicalAddress(asset.address)}`, asset]),
);

/** By address alone. For text from the other party, where a symbol must not pass for the token. */
export function assetAt(network: NetworkInput, address: string): Asset | undefined {
  return byAddress.get(`${networkId(network)} ${canonicalAddress(address)}`);
}

/**
 * Finds a known stablecoin by symbol or address. With neither, finds the one that dollar prices use.
 *
 * @example
 * findAsset("base", "USDC")?.decimals; // 6
 */
export function findAsset(network: NetworkInput, symbolOrAddress?: string): Asset | undefined {
  const id = networkId(network);
  const symbol = symbolOrAddress?.toUpperCase();
  return (
    assetAt(id, symbolOrAddress ?? "") ??
    assets.find(
      (asset) => asset.network === id && (symbol === undefined || asset.symbol.toUpperCase() === symbol),
    )
  );
}
