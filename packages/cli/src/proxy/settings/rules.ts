import type { JsonObject } from "@tollway/core";
import { isObject, quote } from "@tollway/core/internal/data";
import type { Allowance, KeyRouteOptions, Prices, RouteOptions } from "@tollway/server";
import { type Pattern, parsePattern } from "@tollway/server/internal-node";
import { asBoolean, asInteger, asText, mistake, type Setting } from "../../input/setting";
import { asItems, blaming, fieldsOf, oneOf, readFields } from "./fields";
import { asDollars, asPayTo } from "./values";

type Access =
  | { kind: "free" }
  | { kind: "key"; options: KeyRouteOptions }
  | { kind: "priced"; options: RouteOptions<object> };

/** One line of the route table. */
export type Rule = Access & { route: string; pattern: Pattern; where: string };

function asObject(setting: Setting): JsonObject {
  if (!isObject(setting.value)) throw mistake(setting, "must be an object");
  return setting.value as JsonObject;
}

const eachOf =
  <Item>(reader: (setting: Setting) => Item) =>
  (setting: Setting): Item[] =>
    asItems(setting).map((value) => reader({ ...setting, value }));

const pricedReaders = {
  price: (setting: Setting) => (isObject(setting.value) ? (setting.value as Prices) : asDollars(setting)),
  description: asText,
  mimeType: asText,
  networks: asItems,
  payTo: asPayTo,
  maxTimeoutSeconds: asInteger,
  // "before" and direct transfers take the money first, so they would charge for an upstream that fails.
  settle: oneOf("after", "background"),
  schemes: eachOf(oneOf("exact", "upto", "exact-legacy")),
  memo: asText,
  free: asItems,
  scopes: asItems,
  coveredBy: eachOf<Allowance>(oneOf("plan", "free", "credits")),
  inputSchema: asObject,
  outputSchema: asObject,
};

const keyReaders = { key: asBoolean, scopes: asItems, optional: asBoolean };

const FORMS = 'Write a price such as "$0.01", "key", "free", { "price": … } or { "key": true }.';

function readAccess(setting: Setting): Access {
  const { value } = setting;
  if (value === false) return { kind: "free" };
  if (!isObject(value)) {
    if (typeof value !== "string" && typeof value !== "number")
      throw mistake(setting, "is not a rule", FORMS);
    const word = typeof value === "string" ? asText(setting).toLowerCase() : "0";
    if (word === "free") return { kind: "free" };
    if (word === "key") return { kind: "key", options: {} };
    if (!/\d/.test(word)) throw mistake(setting, "is not a rule", FORMS);
    return { kind: "priced", options: { price: asDollars(setting) } };
  }
  const fields = fieldsOf(setting, "");
  if (fields.some(([name]) => name === "key")) {
    const { key, ...options } = readFields(keyReaders, fields);
    if (!key) throw mistake(setting, 'may hold "key" only as true', FORMS);
    return { kind: "key", options };
  }
  const { price, ...options } = readFields(pricedReaders, fields);
  if (!price) throw mistake(setting, "has no price", FORMS);
  return { kind: "priced", options: { price, ...options } };
}

export function toRule(name: string, setting: Setting): Rule {
  // Requests spell other letters with escapes.
  const route = name
    .trim()
    .replace(/\s+/g, " ")
    .replace(/[^\p{ASCII}\p{Surrogate}]+/gu, encodeURI);
  const pattern = blaming(setting, () => parsePattern(route));
  return { ...readAccess(setting), route, pattern, where: setting.where };
}

export function asRules(setting: Setting): Rule[] {
  return fieldsOf(setting, '{ "GET /weather": "$0.01" }').map(([name, field]) => toRule(name, field));
}

export function ruleOfFlag(text: string): Rule {
  const at = text.lastIndexOf("=");
  const where = `--route ${quote(text)}`;
  if (at < 0)
    throw mistake({ where }, "has no rule", "Write it like 'GET /api/*=0.05', '/rpc=key' or '/=free'.");
  return toRule(text.slice(0, at), { value: text.slice(at + 1), where });
}
