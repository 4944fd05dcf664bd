import type { Network } from "@tollway/core";
import { httpUrl } from "@tollway/core/internal/config";
import { findNetwork } from "@tollway/core/internal/networks";
import type { Flags } from "../command";
import { isLoopbackUrl } from "./loopback";
import { asList, asText, mistake, type Setting } from "./setting";
import { readEnvironment, type Variable } from "./sources";

export type Environment = ReadonlyMap<string, Variable>;

export function environmentOf(flags: Flags): Environment {
  return readEnvironment(flags.dotenv as string | undefined, process.env);
}

/** An empty flag is a mistake, often an unset shell variable, and must not fall back to a default. */
export function flagSetting(flags: Flags, name: string): Setting | undefined {
  const setting = { value: flags[name], where: `--${name}` };
  if (setting.value === undefined) return undefined;
  if ([setting.value].flat().some((value) => String(value).trim() === "")) throw mistake(setting, "is empty");
  return setting;
}

export function variableName(setting: string, network?: string): string {
  return ["TOLLWAY", setting.replace(/[A-Z]/g, "_$&"), network ?? []]
    .flat()
    .join("_")
    .replace(/\W/g, "_")
    .toUpperCase();
}

/** Lets one `.env` serve every command, while each still catches a misspelling of its own variables. */
export function isForAnotherCommand(name: string, setting: Setting): boolean {
  if (/^TOLLWAY_RPC_URL_(BASE_SEPOLIA|SOLANA_DEVNET)$/.test(name)) return isLoopbackUrl(asText(setting));
  return /^TOLLWAY_(BUYER_|SELLER_|PROXY_|FACILITATOR_(URL|API_KEY)$)/.test(name);
}

export function networkIn(setting: Setting): Network {
  const name = asText(setting);
  const network =
    findNetwork(/^\d+$/.test(name) ? `eip155:${name}` : name) ?? findNetwork(name.toLowerCase());
  if (network) return network;
  throw mistake(
    setting,
    "is not a network",
    'Use a name such as "base", or a chain id such as "eip155:8453".',
  );
}

export function networksOf(setting: Setting | undefined): Network[] | undefined {
  if (!setting) return undefined;
  return [setting.value]
    .flat()
    .flatMap((value) => asList({ ...setting, value }))
    .map((value, index) => networkIn({ value, where: `Entry ${index + 1} of ${setting.where}` }));
}

/** The first of a network's own nodes, under the names that the facilitator reads. */
export function configuredNode(env: Environment, network: Network): string | undefined {
  const listed = networksOf(env.get("TOLLWAY_NETWORKS"));
  // One URL cannot serve several chains.
  const isOnly = listed?.length === 1 && listed[0]?.id === network.id;
  const found = [network.name, network.id, ...(isOnly ? [undefined] : [])].flatMap(
    (suffix) => env.get(variableName("rpcUrl", suffix)) ?? [],
  );
  const setting = found.find(({ isFromFile }) => !isFromFile) ?? found[0];
  return setting && asUrl({ ...setting, value: asList(setting)[0] ?? "" });
}

export function asUrl(setting: Setting): string {
  return httpUrl(setting.where, asText(setting)).href;
}
