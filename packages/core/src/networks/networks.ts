import { quote } from "../data/json";
import { ConfigurationError } from "../errors";
import { aliases, mainnets, testnets } from "./network-table";

export type NetworkName = keyof typeof mainnets | keyof typeof testnets | keyof typeof aliases;

/** A short name such as `"base"`, or a CAIP-2 id such as `"eip155:8453"`. */
export type NetworkInput = NetworkName | (string & {});

export interface Network {
  /** The CAIP-2 id. */
  id: string;
  /** The short name, or the id for a chain that is not in the table. */
  name: string;
  family: "evm" | "svm";
  /** False for a chain that is not in the table, since its money may be real. */
  testnet: boolean;
}

function toNetwork(name: string, id: string): Network {
  return { id, name, family: id.startsWith("solana:") ? "svm" : "evm", testnet: name in testnets };
}

export const networks: readonly Network[] = Object.entries({ ...mainnets, ...testnets }).map(([name, id]) =>
  toNetwork(name, id),
);

const known = new Map(
  networks.flatMap((network) => [
    [network.id, network],
    [network.name, network],
  ]),
);

const CAIP2 = /^(eip155:[1-9]\d{0,14}|solana:[1-9A-HJ-NP-Za-km-z]{32})$/;

export function findNetwork(input: NetworkInput): Network | undefined {
  const name = Object.hasOwn(aliases, input) ? aliases[input as keyof typeof aliases] : input;
  return known.get(name) ?? (CAIP2.test(name) ? toNetwork(name, name) : undefined);
}

/**
 * Looks a network up by short name or CAIP-2 id. Any EVM chain works by id.
 *
 * @example
 * getNetwork("base").id; // "eip155:8453"
 */
export function getNetwork(input: NetworkInput): Network {
  const network = findNetwork(input);
  if (network) return network;
  throw new ConfigurationError(`${quote(input)} is not a known network.`, {
    hint: 'Use a short name such as "base", "base-sepolia" or "solana", or a CAIP-2 id such as "eip155:8453".',
  });
}

/** The CAIP-2 id. Names of networks that Tollway does not know pass through, to be refused by name later. */
export function networkId(input: string): string {
  return findNetwork(input)?.id ?? input;
}

export function networkName(input: string): string {
  return findNetwork(input)?.name ?? input;
}
