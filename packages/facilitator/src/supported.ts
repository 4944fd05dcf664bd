import type { Chain, Extension, SupportedKind, SupportedResponse } from "@tollway/core";
import { networkName } from "@tollway/core/internal/networks";

export function describeSupport(
  chains: readonly Chain[],
  extensions: readonly Extension[],
): Required<SupportedResponse> {
  const signers: Record<string, string[]> = {};
  for (const chain of chains.filter(({ signers }) => signers.length > 0)) {
    const family = `${chain.network.split(":")[0]}:*`;
    signers[family] = [...new Set([...(signers[family] ?? []), ...chain.signers])];
  }
  const names = [...chains.flatMap((chain) => chain.extensions ?? []), ...extensions.map(({ name }) => name)];
  return { kinds: chains.flatMap(kindsOf), extensions: [...new Set(names)], signers };
}

function kindsOf({ network, schemes }: Chain): SupportedKind[] {
  const name = networkName(network);
  return [
    ...schemes.map((scheme) => ({ x402Version: 2, t402Version: 2, network, ...scheme })),
    // v1 has only `exact`, and only on networks with a short name.
    ...schemes
      .filter(({ scheme }) => scheme === "exact" && name !== network)
      .map((scheme) => ({ x402Version: 1, t402Version: 1, network: name, ...scheme })),
  ];
}
