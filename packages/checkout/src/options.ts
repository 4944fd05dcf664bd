import { ConfigurationError, getNetwork, type NetworkInput } from "@tollway/core";
import { assertKnownOptions, httpUrl, wholeNumber } from "@tollway/core/internal/config";
import { isObject } from "@tollway/core/internal/data";
import { canonicalAddress, checkAddress } from "@tollway/core/internal/networks";
import type { Choice } from "./model";

/** How to show a token that is not a known stablecoin. */
export interface CheckoutToken {
  network: NetworkInput;
  address: string;
  /** Up to 16 characters. */
  symbol: string;
  decimals: number;
}

export interface CheckoutOptions {
  /** The seller's name, of up to 80 characters. Default: the host. */
  name?: string;
  /** A Solana node, or one for each network. Only the server calls it. Without one, the page does not offer Solana. */
  rpcUrl?: string | { readonly [Network in NetworkInput]?: string };
  /** A price in any other unknown token is shown in atomic units. */
  tokens?: readonly CheckoutToken[];
}

export interface Settings {
  name: string | undefined;
  nodeOf(network: string): URL | undefined;
  tokenAt(network: string, address: string): Choice["token"];
}

export function readOptions(options: CheckoutOptions): Settings {
  assertKnownOptions("checkout", options, ["name", "rpcUrl", "tokens"]);
  return {
    name: options.name === undefined ? undefined : shortText("checkout's name", options.name, 80),
    nodeOf: readNodes(options.rpcUrl),
    tokenAt: readTokens(options.tokens ?? []),
  };
}

function shortText(name: string, text: string, max: number): string {
  if (typeof text === "string" && text.trim() && text.length <= max) return text;
  throw new ConfigurationError(`${name} must be text of 1 to ${max} characters.`);
}

function readNodes(rpcUrl: CheckoutOptions["rpcUrl"]): Settings["nodeOf"] {
  if (!isObject(rpcUrl)) {
    const url = rpcUrl === undefined ? undefined : httpUrl("checkout's rpcUrl", rpcUrl);
    return () => url;
  }
  const nodes = new Map<string, URL>();
  for (const [name, url] of Object.entries(rpcUrl)) {
    const network = getNetwork(name);
    if (network.family !== "svm") {
      throw new ConfigurationError(`checkout's rpcUrl names ${network.name}, which is not Solana.`, {
        hint: "Leave it out: on EVM chains the page reads through the buyer's wallet.",
      });
    }
    if (url !== undefined) nodes.set(network.id, httpUrl(`checkout's rpcUrl for ${network.name}`, url));
  }
  return (network) => nodes.get(network);
}

function readTokens(tokens: readonly CheckoutToken[]): Settings["tokenAt"] {
  if (!Array.isArray(tokens)) throw new ConfigurationError("checkout's tokens must be a list.");
  const keyOf = (network: string, address: string): string => `${network} ${canonicalAddress(address)}`;
  const described = new Map<string, Choice["token"]>();
  for (const token of tokens) {
    assertKnownOptions("A checkout token", token, ["network", "address", "symbol", "decimals"]);
    const network = getNetwork(token.network);
    described.set(keyOf(network.id, checkAddress("A token's address", token.address, network)), {
      symbol: shortText("A token's symbol", token.symbol, 16),
      decimals: wholeNumber("A token's decimals", token.decimals, 0, 36),
      isDollar: false,
    });
  }
  return (network, address) => described.get(keyOf(network, address));
}
