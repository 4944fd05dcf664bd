import { ConfigurationError, getNetwork, assets as knownAssets, type Offer, X402Error } from "@tollway/core";
import { explain, quote } from "@tollway/core/internal/data";
import { assetAt, canonicalAddress, checkAddress, networkName } from "@tollway/core/internal/networks";
import { assertOptions } from "../check";
import type { AllowLists } from "../options";
import { readHostPattern } from "./hosts";

export interface Allowed {
  host(url: string): boolean;
  objection(url: string, offer: Offer): X402Error | undefined;
}

const MAX_ENTRIES = 10_000;

export function readAllowLists(lists: AllowLists = {}): Allowed {
  assertOptions("allow", lists, ["hosts", "payees", "networks", "assets"]);
  function read<Entry>(name: keyof AllowLists, readEntry: (text: string) => Entry): Entry[] | undefined {
    const list = lists[name];
    if (list !== undefined && !(Array.isArray(list) && list.length <= MAX_ENTRIES))
      throw new ConfigurationError(`allow.${name} must be a list of up to ${MAX_ENTRIES}.`);
    return explain(ConfigurationError, `allow.${name}:`, () => list?.map(readEntry));
  }
  const hosts = read("hosts", readHostPattern);
  const payees = read("payees", readAddress);
  const networks = read("networks", (name) => getNetwork(name).id);
  const assets = read("assets", (name) => (isSymbol(name) ? name.toUpperCase() : readAddress(name)));
  const host = (url: string): boolean => hosts?.some(({ matches }) => matches(new URL(url))) ?? true;

  return {
    host,
    objection(url, { network, asset, payTo }) {
      // The symbol is our table's word, never the seller's.
      const symbol = assetAt(network, asset)?.symbol.toUpperCase();
      const isAllowed = (name: string): boolean =>
        isSymbol(name) ? name === symbol : name === canonicalAddress(asset);
      if (!host(url)) return notAllowed("host", new URL(url).host);
      if (networks?.includes(network) === false) return notAllowed("network", networkName(network));
      if (assets?.some(isAllowed) === false) return notAllowed("asset", asset);
      return payees?.includes(canonicalAddress(payTo)) === false ? notAllowed("payee", payTo) : undefined;
    },
  };
}

function isSymbol(name: string): boolean {
  return knownAssets.some(({ symbol }) => symbol.toUpperCase() === String(name).toUpperCase());
}

function readAddress(address: string): string {
  return canonicalAddress(
    checkAddress("An entry", address, getNetwork(/^\s*0x/i.test(address) ? "base" : "solana")),
  );
}

function notAllowed(reason: string, value: string): X402Error {
  return new X402Error("PAYMENT_NOT_ALLOWED", `The ${reason} ${quote(value)} is not on the allow-list.`, {
    hint: `If it is right, add it to allow.${reason}s.`,
    details: { reason },
  });
}
