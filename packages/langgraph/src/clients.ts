import { type AllowedAsset, type Client, type ClientOptions, createClient } from "@tollway/client";
import { getNetwork, type Money } from "@tollway/core";
import { exceeds, parseDollars, showDollars } from "@tollway/core/internal/money";
import { assetAt } from "@tollway/core/internal/networks";
import { fetchInRun, trackingInRun } from "./run";

/** The client to use under a caller's cap, which can only lower the configured ones. */
export type Clients = (cap?: Money) => Client;

/** A budget holds across these clients because they share the options' store. */
export function clientsFor(given: ClientOptions): Clients {
  const options = { ...given, ...trackingInRun, fetch: fetchInRun };
  const configured = createClient(options);
  const ceiling = parseDollars("maxPerRequest", options.maxPerRequest ?? "$1");

  return (cap) => {
    if (!cap || (!exceeds(ceiling, cap) && !options.assets?.length)) return configured;
    return createClient({
      ...options,
      maxPerRequest: showDollars(exceeds(cap, ceiling) ? ceiling : cap),
      assets: options.assets?.flatMap((asset) => lowered(asset, cap) ?? []),
      // A key bought by a client that lasts one call would be lost with it.
      credits: undefined,
    });
  };
}

/** A token with no dollar value cannot be held to a cap in dollars, so it is left out. */
function lowered(asset: AllowedAsset, cap: Money): AllowedAsset | undefined {
  const stablecoin = assetAt(getNetwork(asset.network).id, asset.address);
  if (!stablecoin) return undefined;
  const units = (cap.units * 10n ** BigInt(stablecoin.decimals)) / 10n ** BigInt(cap.decimals);
  return units < BigInt(asset.maxPerRequest) ? { ...asset, maxPerRequest: units } : asset;
}
