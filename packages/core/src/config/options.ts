import { isObject, type JsonObject, quote } from "../data/json";
import { ConfigurationError } from "../errors";
import { getNetwork } from "../networks/networks";

const KINDS = {
  booleans: { what: "true or false", fits: (value: unknown) => typeof value === "boolean" },
  functions: { what: "a function", fits: (value: unknown) => typeof value === "function" },
  texts: { what: "text", fits: (value: unknown) => typeof value === "string" },
  lists: { what: "a list", fits: Array.isArray },
  textLists: {
    what: "a list of strings",
    fits: (value: unknown) => Array.isArray(value) && value.every((item) => typeof item === "string"),
  },
  objects: { what: "a plain object", fits: isRecord },
};

/** Option names by what they must hold. `undefined` and `null` ask for the default. */
type OptionKinds = { readonly [Kind in keyof typeof KINDS]?: readonly string[] } & {
  /** A key with no value is taken for a mistake, since it would silently turn a protection off. */
  readonly protective?: readonly string[];
};

const AWAIT_HINT = "Put await before it.";

/**
 * A misspelt limit or hook that is silently ignored costs money, so unknown names are errors, and so are values
 * of the wrong kind. No message shows a value, since it may be a secret.
 */
export function assertKnownOptions(
  what: string,
  options: unknown,
  known: readonly string[],
  kinds: OptionKinds = {},
): void {
  const hint = `It takes: ${known.join(", ")}.`;
  if (isPromise(options))
    throw new ConfigurationError(`${what} needs an object of options, not a Promise.`, { hint: AWAIT_HINT });
  if (!isRecord(options)) throw new ConfigurationError(`${what} needs an object of options.`, { hint });
  const unknown = Object.keys(options).find((name) => options[name] !== undefined && !known.includes(name));
  if (unknown) throw new ConfigurationError(`${what} has no option ${quote(unknown)}.`, { hint });

  const refuse = (name: string, problem: string, fix?: string): never => {
    throw new ConfigurationError(`${what}: ${name} ${problem}.`, { hint: fix });
  };
  for (const name of known) if (isPromise(options[name])) refuse(name, "is a Promise", AWAIT_HINT);
  for (const name of kinds.protective ?? [])
    if (name in options && (options[name] ?? undefined) === undefined)
      refuse(
        name,
        `is ${options[name]}`,
        "Look for a missing await or variable. To do without it, leave it out.",
      );
  for (const [kind, { what: expected, fits }] of Object.entries(KINDS))
    for (const name of kinds[kind as keyof typeof KINDS] ?? [])
      if ((options[name] ?? undefined) !== undefined && !fits(options[name]))
        refuse(name, `must be ${expected}`);
}

/** For what the user may implement, such as a store. */
export function assertMethods(name: string, value: unknown, methods: readonly string[], hint: string): void {
  if (isPromise(value)) throw new ConfigurationError(`${name} is a Promise.`, { hint: AWAIT_HINT });
  const missing = methods.find((method) => typeof (value as JsonObject | undefined)?.[method] !== "function");
  if (missing) throw new ConfigurationError(`${name} has no method ${missing}().`, { hint });
}

/** Not a Promise, a Map or the like, whose contents `Object.keys` would miss. */
export function isRecord(value: unknown): value is JsonObject {
  return isObject(value) && ["Object", "Module"].includes(tagOf(value));
}

// By its tag, since a remote object's stub has every method, `then` included.
function isPromise(value: unknown): boolean {
  return tagOf(value) === "Promise";
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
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
