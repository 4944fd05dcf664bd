import { getNetwork, type Network } from "@tollway/core";
import { assetAt } from "@tollway/core/internal/networks";
import type { CheckoutOrder } from "@tollway/server/internal";
import type { Choice } from "./model";
import type { Settings } from "./options";

const INITIALS = ["adi", "bsc", "hpp", "skale", "xdc"];

/** The offers that a browser wallet can pay with a signature. */
export function choicesOf({ offers }: CheckoutOrder, settings: Settings): Choice[] {
  return offers.flatMap(({ scheme, network: id, asset, payTo, amount }) => {
    const network = getNetwork(id);
    const isPayable =
      network.family === "evm"
        ? scheme === "exact" || scheme === "upto"
        : scheme === "exact" && settings.nodeOf(id) !== undefined;
    if (!isPayable) return [];
    const known = assetAt(id, asset);
    return {
      scheme,
      network: id,
      asset,
      payTo,
      amount: amount.toString(),
      networkLabel: labelOf(network),
      isTestnet: network.testnet,
      token: known
        ? { symbol: known.symbol, decimals: known.decimals, isDollar: true }
        : settings.tokenAt(id, asset),
    };
  });
}

function labelOf({ id, name }: Network): string {
  if (name === id) return id.replace("eip155:", "Chain ");
  return name
    .split("-")
    .map((word) =>
      INITIALS.includes(word) ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1),
    )
    .join(" ");
}
