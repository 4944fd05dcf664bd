import { getNetwork } from "@tollway/core";
import { printable } from "../output/printable";
import type { Check } from "./check";
import type { Rule } from "./settings/rules";
import type { Settings } from "./settings/settings";

/** The settings that matter most, with no secret: of a URL, only its origin. */
export interface Summary {
  upstream: string;
  wsUpstream?: string;
  store: string;
  payTo?: Record<string, string>;
  routes: Record<string, string>;
}

export function summarise(settings: Settings): Summary {
  const { upstream, wsUpstream, redisUrl, payTo, rules, topUp, admin, status } = settings;
  return {
    upstream: upstream.origin,
    wsUpstream: wsUpstream?.origin,
    store: redisUrl ? "redis" : "sqlite",
    payTo,
    routes: {
      ...Object.fromEntries(rules.map((rule) => [rule.route, describe(rule)])),
      ...(topUp && { [`POST ${topUp.path}`]: "sells credits" }),
      ...(status && { [`GET ${status}/:id`]: "tells a payment's state" }),
      ...(admin && { [`${admin}/*`]: "manages keys" }),
    },
  };
}

function describe(rule: Rule): string {
  if (rule.kind === "free") return "free";
  const scopes = rule.options.scopes?.length ? `, scopes ${rule.options.scopes.join(" ")}` : "";
  if (rule.kind === "key") return `key${rule.options.optional ? ", optional" : ""}${scopes}`;
  const { price, schemes, free } = rule.options;
  const amount = typeof price === "string" ? price : JSON.stringify(price);
  return `${schemes?.includes("upto") ? "up to " : ""}${amount}${free ? `, ${free} free` : ""}${scopes}`;
}

export function formatSummary(
  summary: Summary,
  urls: Record<string, string | undefined>,
  checks: Check[] = [],
): string {
  const { routes, payTo = {}, ...facts } = summary;
  const payees = Object.entries(payTo).map(([network, address]) => [
    "payTo",
    `${address} on ${network}${getNetwork(network).testnet ? ", in test money" : ""}`,
  ]);
  const sections = [
    [...Object.entries({ ...urls, ...facts }).filter(([, value]) => value), ...payees],
    Object.entries(routes),
    checks.map(({ name, problem }) => [name, problem ? `FAILED: ${problem}` : "ok"]),
  ].filter((rows) => rows.length > 0);
  const width = Math.max(...sections.flat().map(([name = ""]) => name.length)) + 2;
  return sections
    .map((rows) => rows.map(([name = "", value]) => printable(name.padEnd(width) + value)).join("\n"))
    .join("\n\n");
}
