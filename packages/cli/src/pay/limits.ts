import type { ClientOptions } from "@tollway/client";
import { parseMoney } from "@tollway/core";
import { dollarsOf, exceeds } from "@tollway/core/internal/money";
import { checkAddress } from "@tollway/core/internal/networks";
import type { Flags } from "../command";
import { asBigInt, asInteger, asText, mistake, type Setting } from "../input/setting";
import { type Environment, flagSetting, networksOf } from "../input/variables";
import { UsageError } from "../usage-error";

const VARIABLES = ["EVM_KEY", "EVM_ADDRESS", "SOLANA_KEY", "SOLANA_ADDRESS", "MAX", "STATE_DIR"].map(
  (name) => `TOLLWAY_BUYER_${name}`,
);
const MAX_ATTEMPTS = 100;
const DEFAULT_MAX = "1.00";

export function readLimits(flags: Flags, env: Environment): Omit<ClientOptions, "wallets"> {
  // A misspelt cap that is silently ignored costs money.
  const stray = [...env].find(([name]) => /^TOLLWAY_(BUYER_|MAX$)/.test(name) && !VARIABLES.includes(name));
  if (stray) throw mistake(stray[1], "is not a setting", `These are: ${VARIABLES.join(", ")}.`);

  const max = flagSetting(flags, "max") ?? env.get("TOLLWAY_BUYER_MAX");
  const given = flagSetting(flags, "attempts");
  const attempts = given && asInteger(given);
  if (attempts !== undefined && (attempts < 1 || attempts > MAX_ATTEMPTS))
    throw mistake({ where: "--attempts" }, `must be from 1 to ${MAX_ATTEMPTS}`);
  const maxPerRequest = max ? asDollars(max) : DEFAULT_MAX;
  return { maxPerRequest, assets: readToken(flags, maxPerRequest), retry: { attempts } };
}

function asDollars(setting: Setting): string {
  const text = asText(setting);
  try {
    if (!parseMoney(text).symbol) return text;
  } catch {
    // The library's advice is about code.
  }
  throw mistake(
    setting,
    "is not an amount in dollars",
    "Write it with a decimal point, like 0.25 or 5.00. A shell swallows a $ that is not in single quotes.",
  );
}

function readToken(flags: Flags, maxDollars: string): ClientOptions["assets"] {
  const [token, cap] = [flagSetting(flags, "token"), flagSetting(flags, "max-units")];
  if (!token && !cap) return undefined;
  const [network, another] = networksOf(flagSetting(flags, "network")) ?? [];
  if (!token || !cap || !network || another)
    throw new UsageError("--token and --max-units need each other, and one --network.");
  const address = checkAddress("--token", asText(token), network);
  const amount = asBigInt(cap);
  // The client holds a listed token to its own cap alone, so a stablecoin is listed only if that cap is the lower.
  const worth = dollarsOf({ network: network.id, asset: address, amount });
  if (worth && exceeds(worth, parseMoney(maxDollars))) return undefined;
  return [{ network: network.id, address, maxPerRequest: amount }];
}
