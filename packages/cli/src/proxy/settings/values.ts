import { validateHeaderName, validateHeaderValue } from "node:http";
import type { CheckoutOptions } from "@tollway/checkout";
import { getNetwork } from "@tollway/core";
import { httpUrl } from "@tollway/core/internal/config";
import { isObject } from "@tollway/core/internal/data";
import { checkAddress } from "@tollway/core/internal/networks";
import { presetTiers, type Tier } from "@tollway/keystore";
import type { RemoteFacilitatorOptions } from "@tollway/server";
import { createAddressResolver, createUrlResolver } from "@tollway/server/internal-node";
import { asBoolean, asList, asText, mistake, type Setting } from "../../input/setting";
import { isConnectionHeader } from "../header-names";
import { asFilled, asItems, between, blaming, fieldsOf, readFields } from "./fields";

/** A variable can hold an object only as JSON text. */
function parsed(setting: Setting): Setting {
  if (typeof setting.value !== "string" || !asText(setting).startsWith("{")) return setting;
  try {
    return { ...setting, value: JSON.parse(asText(setting)) };
  } catch {
    throw mistake(setting, "is not JSON", "Use straight double quotes, and no trailing comma.");
  }
}

export function asUpstream(setting: Setting): URL {
  const url = httpUrl(setting.where, asText(setting).replace(/^ws(s?):/i, "http$1:"));
  try {
    decodeURIComponent(`${url.username}:${url.password}`);
  } catch {
    throw mistake(setting, "has a user or password that is not validly encoded", 'Write "%" as "%25".');
  }
  if (url.hash) throw mistake(setting, "has a fragment", 'Remove it, or write "#" as "%23".');
  return url;
}

export function asHeaders(setting: Setting): Record<string, string> {
  const entries = fieldsOf(parsed(setting), '{ "Authorization": "Bearer …" }').map(([name, field]) => {
    const value = asText(field);
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      throw mistake(field, "is not a valid header", "Keep its name and value to one line of ASCII.");
    }
    if (isConnectionHeader(name)) throw mistake(field, "is set by the proxy itself", "Remove it.");
    return [name.toLowerCase(), value];
  });
  return Object.fromEntries(entries);
}

export function asFacilitator(setting: Setting): RemoteFacilitatorOptions {
  const given = parsed(setting);
  if (!isObject(given.value)) return { url: asFacilitatorUrl(given) };
  const { url, ...rest } = readFields(
    { url: asFacilitatorUrl, headers: asHeaders, timeoutMs: between(1, 600_000) },
    fieldsOf(given, '{ "url": "https://…" }'),
  );
  if (!url) throw mistake(setting, "has no url", 'Add "url": "https://…".');
  return { url, ...rest };
}

function asFacilitatorUrl(setting: Setting): string {
  const url = httpUrl(setting.where, asText(setting));
  if (url.username || url.password)
    throw mistake(setting, "holds credentials", 'Write the facilitator as { "url": …, "headers": { … } }.');
  return url.href;
}

/** An address alone is taken for a testnet's, so that real money is never asked for by accident. */
export function asPayTo(setting: Setting): Record<string, string> {
  const given = parsed(setting);
  const pairs = isObject(given.value)
    ? fieldsOf(given, "")
    : asItems(given).map((item): [string, Setting] => {
        const [value = "", network] = item.split("=").reverse();
        const testnet = /^0x/i.test(value) ? "base-sepolia" : "solana-devnet";
        return [network?.trim() ?? testnet, { ...setting, value }];
      });
  if (pairs.length === 0) throw mistake(setting, "is empty", "Name a network and an address.");
  const payTo: Record<string, string> = {};
  for (const [name, field] of pairs) {
    const network = blaming(setting, () => getNetwork(name));
    if (payTo[network.name]) throw mistake(setting, `names ${network.name} twice`, "Keep one.");
    payTo[network.name] = checkAddress(field.where, asText(field), network);
  }
  return payTo;
}

/** The presets stay, since `tollway keys` gives those out. */
export function asTiers(setting: Setting): Record<string, Tier> {
  const example = '{ "pro": { "limits": ["10/second"] } }';
  const own = fieldsOf(parsed(setting), example).map(([name, tier]) => {
    const fields = readFields(
      { limits: asItems, prefix: asText },
      fieldsOf(tier, '{ "limits": ["10/second"] }'),
    );
    return [name, fields];
  });
  return { ...presetTiers, ...Object.fromEntries(own) };
}

export function asOwnPath(setting: Setting): string {
  const path = asText(setting).replace(/\/$/, "");
  if (/^(\/[\w~-][\w.~-]*)+$/.test(path)) return path;
  throw mistake(setting, "must be a plain path below the root", 'Write it like "/credits".');
}

export function asTopUp(setting: Setting): { path: string; where: string; options: TopUpRange } {
  const given = parsed(setting);
  const { path, ...options } = isObject(given.value)
    ? readFields({ path: asOwnPath, ...topUpReaders }, fieldsOf(given, ""))
    : { path: asOwnPath(given) };
  if (!path) throw mistake(setting, "has no path", 'Add "path": "/credits".');
  return { path, options, where: setting.where };
}

const topUpReaders = {
  min: asDollars,
  max: asDollars,
  amount: asDollars,
  description: asText,
  networks: asList,
};
type TopUpRange = { [Name in keyof typeof topUpReaders]?: ReturnType<(typeof topUpReaders)[Name]> };

export function asDollars(setting: Setting): string {
  if (typeof setting.value === "number")
    throw mistake(setting, "is a number, which cannot hold money exactly", 'Write it as text, like "$0.01".');
  const text = asFilled(setting);
  // What a shell leaves of "$0.01" and "$1.50".
  if (/^(\S*sh)?\.\d+$/.test(text))
    throw mistake(
      setting,
      "looks as if a shell has expanded it",
      "Write it like 0.01, or '$0.01' in single quotes.",
    );
  return text;
}

/** The page checks its own options, once it is loaded. */
export function asCheckout(setting: Setting): { where: string; options: CheckoutOptions } | undefined {
  const { value, where } = parsed(setting);
  if (isObject(value)) return { where, options: value };
  return asBoolean(setting) ? { where, options: {} } : undefined;
}

export function asPublicUrl(setting: Setting): string {
  const text = asText(setting);
  blaming(setting, () => createUrlResolver(text));
  return text;
}

export function asProxies(setting: Setting): string[] | boolean {
  const word = String(setting.value).trim().toLowerCase();
  if (word === "true" || word === "false") return word === "true";
  const ranges = asItems(setting);
  blaming(setting, () => createAddressResolver(ranges));
  return ranges;
}

export function asOrigins(setting: Setting): string[] {
  return asItems(setting).map((item) => (item === "*" ? item : httpUrl(setting.where, item).origin));
}
