import { createKeystore, type KeystoreOptions } from "@tollway/keystore";
import { isWithin } from "@tollway/server/internal-node";
import type { Flags } from "../../command";
import { asBoolean, asList, mistake, type Setting } from "../../input/setting";
import { readEnvironment, readJsonFile } from "../../input/sources";
import { readTextFile } from "../../input/text-file";
import { asksForFile } from "../../open-store";
import { UsageError } from "../../usage-error";
import { asFilled, asItems, between, blaming, fieldsOf, oneOf, type Read, readFields } from "./fields";
import { asRules, type Rule, ruleOfFlag, toRule } from "./rules";
import * as values from "./values";

// A setting has its name in the config file, in kebab-case as a flag, and in capitals after this as a variable.
const PREFIX = "TOLLWAY_PROXY_";
const MAX_ROUTES = 1000;
const MIN_TOKEN_LENGTH = 16;

const asPort = between(0, 65_535);
const asKeyPlace = oneOf("x-api-key", "bearer", "query");

const readers = {
  upstream: values.asUpstream,
  wsUpstream: values.asUpstream,
  upstreamHeaders: values.asHeaders,
  timeoutMs: between(1, 3_600_000),
  price: (setting: Setting) => toRule("/*", { ...setting, value: { price: values.asDollars(setting) } }),
  keyOnly: (setting: Setting) =>
    asBoolean(setting) ? toRule("/*", { ...setting, value: "key" }) : undefined,
  routes: asRules,
  payTo: values.asPayTo,
  facilitator: values.asFacilitator,
  topUp: values.asTopUp,
  status: values.asOwnPath,
  admin: values.asOwnPath,
  checkout: values.asCheckout,
  tiers: values.asTiers,
  defaultTier: asFilled,
  freeQuota: asItems,
  keylessLimits: asItems,
  payerLimits: asItems,
  readKeyFrom: (setting: Setting) => asList(setting).map((value) => asKeyPlace({ ...setting, value })),
  onStoreDown: oneOf("deny", "allow"),
  routerLayout: asBoolean,
  redisUrl: asFilled,
  database: asFilled,
  host: asFilled,
  port: asPort,
  wsPort: asPort,
  metricsPort: asPort,
  metricsHost: asFilled,
  metricsToken: asFilled,
  publicUrl: values.asPublicUrl,
  trustedProxies: values.asProxies,
  cors: values.asOrigins,
  errorFormat: oneOf("tollway", "openai", "router"),
  logLevel: oneOf("debug", "info", "warn", "error", "silent"),
};

type Given = Read<typeof readers>;
type Name = keyof Given;

export type Settings = Omit<Given, "price" | "keyOnly" | "routes"> & { upstream: URL; rules: Rule[] };

/** The store's are those of `tollway keys`, so that in one folder both use one store. */
const ALIASES: Readonly<Record<string, string[]>> = {
  port: ["PORT"],
  redisUrl: ["TOLLWAY_REDIS_URL", "REDIS_URL"],
  database: ["TOLLWAY_DATABASE"],
};

const KEYSTORE_SETTINGS = ["tiers", "defaultTier", "freeQuota", "keylessLimits", "payerLimits"] as const;

const flagName = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();
const variableName = (name: string): string => PREFIX + name.replace(/[A-Z]/g, "_$&").toUpperCase();

export function readSettings(flags: Flags, processEnv: NodeJS.ProcessEnv): Settings {
  const found = gather(flags, processEnv);
  const { price, keyOnly, routes = [], upstream, ...given } = readFields(readers, [...found]);
  const at = (name: Name): Setting => found.get(name) ?? { value: undefined, where: name };
  const lacks = (setting: Pick<Setting, "where">, name: Name): Error =>
    mistake(setting, `needs ${name}`, `Pass --${flagName(name)}, or set "${name}" in the config file.`);

  if (!upstream && !flags.config) throw new UsageError("proxy needs --upstream URL, or --config FILE.");
  if (!upstream) throw lacks({ where: String(flags.config) }, "upstream");
  if (price && keyOnly)
    throw mistake(price, `and ${keyOnly.where} both cover every path`, "Keep one. A price lets keys in too.");
  const overrides = [price ?? keyOnly ?? [], ((flags.route ?? []) as string[]).map(ruleOfFlag)].flat();
  const rules = [...routes.filter((rule) => !overrides.some((other) => isSame(rule, other))), ...overrides];
  assertUsable(rules, String(flags.config ?? "The proxy"));

  const selling =
    rules.find(({ kind }) => kind === "priced") ?? given.topUp ?? (given.status && at("status"));
  for (const name of ["payTo", "facilitator"] as const)
    if (selling && !given[name]) throw lacks(selling, name);
  if (given.routerLayout && !given.redisUrl) throw lacks(at("routerLayout"), "redisUrl");
  if (given.metricsToken && given.metricsToken.length < MIN_TOKEN_LENGTH)
    throw mistake(at("metricsToken"), "is too short", "Make one with: openssl rand -hex 24");
  if (!given.metricsToken && !/^(localhost|::1|127(\.\d+){3})$/.test(given.metricsHost ?? "localhost"))
    throw mistake(
      at("metricsHost"),
      "would show the keys' owners to anyone",
      `Set ${variableName("metricsToken")}.`,
    );
  for (const name of KEYSTORE_SETTINGS.filter((name) => given[name])) {
    const options: KeystoreOptions = { env: {}, tiers: given.tiers, [name]: given[name] };
    blaming(at(name), () => createKeystore(options));
  }
  // A payee that nothing uses must not make the facilitator a requirement.
  return { ...given, upstream, rules, ...(selling ? {} : { payTo: undefined, facilitator: undefined }) };
}

/** Each setting from the source that wins. */
function gather(flags: Flags, processEnv: NodeJS.ProcessEnv): Map<string, Setting> {
  const env = readEnvironment(flags.dotenv as string | undefined, processEnv);
  const path = flags.config as string | undefined;
  const found = new Map(path === undefined ? [] : fieldsOf({ value: readConfig(path), where: path }, ""));
  const names = Object.keys(readers).filter((name) => name !== "routes");
  for (const name of names) {
    const variables = [variableName(name), ...(ALIASES[name] ?? [])].flatMap((alias) => env.get(alias) ?? []);
    const flag = flags[flagName(name)];
    const setting =
      flag === undefined
        ? (variables.find(({ isFromFile }) => !isFromFile) ?? variables[0])
        : { value: flag, where: `--${flagName(name)}` };
    if (setting) found.set(name, setting);
  }
  if (asksForFile(flags)) found.delete("redisUrl");
  const known = names.map(variableName);
  const stray = [...env].find(([name]) => name.startsWith(PREFIX) && !known.includes(name));
  if (stray) throw mistake(stray[1], "is not a setting", `Check its spelling. One looks like ${known[0]}.`);
  return found;
}

/** A legacy code page cannot be told from another, and a guess would put garbled text in front of buyers. */
function readConfig(path: string): Record<string, unknown> {
  const line =
    readTextFile(path)
      .split("\n")
      .findIndex((text) => text.includes("\uFFFD")) + 1;
  if (line > 0)
    throw mistake({ where: `Line ${line} of ${path}` }, "is not UTF-8", "Save the file as UTF-8.");
  return readJsonFile(path);
}

function isSame(one: Rule, other: Rule): boolean {
  return isWithin(one.pattern, other.pattern) && isWithin(other.pattern, one.pattern);
}

function assertUsable(rules: Rule[], where: string): void {
  if (rules.length === 0)
    throw mistake(
      { where },
      "has no routes",
      'Pass --price, --key-only or --route, or set "routes" in the config file.',
    );
  if (rules.length > MAX_ROUTES)
    throw mistake({ where }, `has more than ${MAX_ROUTES} routes`, 'Join some with "*".');
  for (const [index, rule] of rules.entries()) {
    const twin = rules.slice(0, index).find((other) => isSame(rule, other));
    if (twin) throw mistake(rule, `is the same route as ${twin.where}`, "Keep one.");
  }
}
