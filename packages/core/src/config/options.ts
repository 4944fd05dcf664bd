import { isObject, quote } from "../data/json";
import { ConfigurationError } from "../errors";
import { getNetwork } from "../networks/networks";

/** A misspelt limit or hook that is silently ignored costs money, so unknown names are errors. */
export function assertKnownOptions(what: string, options: unknown, known: readonly string[]): void {
  const hint = `It takes: ${known.join(", ")}.`;
  if (!isObject(options)) throw new ConfigurationError(`${what} needs an object of options.`, { hint });
  const unknown = Object.keys(options).find((name) => options[name] !== undefined && !known.includes(name));
  if (unknown) throw new ConfigurationError(`${what} has no option ${quote(unknown)}.`, { hint });
}

const MAX_TIMER_MS = 2 ** 31 - 1;

export function wholeNumber(name: string, value: number, min = 1, max = MAX_TIMER_MS): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new ConfigurationError(`${name} must be a whole number from ${min} to ${max}.`);
}

/** The message leaves the value out, since URLs often hold API keys. */
export function httpUrl(name: string, value: string | URL): URL {
  const url = URL.canParse(String(value)) ? new URL(value) : undefined;
  if (url?.protocol === "http:" || url?.protocol === "https:") return url;
  throw new ConfigurationError(`${name} is not an HTTP URL.`, {
    hint: 'Start it with "https://" or "http://".',
  });
}

/** Nothing but the store keeps these safe, so real money needs a store that survives a restart. */
export function assertDurable(store: { durable: boolean }, feature: string, network: string): void {
  if (store.durable || getNetwork(network).testnet) return;
  throw new ConfigurationError(`${feature} on ${getNetwork(network).name} cannot use the memory store.`, {
    hint: 'Pass store: sqliteStore("tollway.db") or redisStore(url), from @tollway/store.',
  });
}
