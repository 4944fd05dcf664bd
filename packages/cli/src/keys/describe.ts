import type { KeyChanges, KeyInfo, Limit } from "@tollway/keystore";
import { perSecond } from "./changes";

// The wording is rpc-admin's, which scripts may parse. What it does not have comes after what it has.

type Field = readonly [name: string, value: string | number | boolean | undefined];

export function nameOf({ masked, id }: KeyInfo): string {
  return `${masked} [id=${id}]`;
}

export function listLine({ masked, owner, active, id }: KeyInfo): string {
  return `- ${masked} [owner=${owner}] [active=${active}] [id=${id}]`;
}

export function detailLines(key: KeyInfo): string[] {
  return lines(": ", [
    ["Key", key.masked],
    ["Owner", key.owner],
    ["Active", key.active],
    ["Rate Limit", key.limits?.map(describeLimit).join(", ") ?? (key.plan ? "by tier" : "credits only")],
    ["Created At", inSeconds(key.createdAt)],
    ["Expires At", inSeconds(key.expiresAt)],
    ["Id", key.id],
    ["Tier", key.tier],
    ["Scopes", key.scopes.join(", ") || undefined],
    ["Team", key.team],
    ["Source", key.source],
  ]);
}

/** The settings named in `changes`, as the key now has them. */
export function changeLines(changes: KeyChanges, key: KeyInfo): string[] {
  const rate = key.limits?.length === 1 ? key.limits.map(perSecond)[0] : undefined;
  const fields: Partial<Record<string, Field>> = {
    limits: rate ? ["rate_limit", rate] : ["limits", key.limits?.join(", ") ?? "by tier"],
    owner: ["owner", key.owner],
    active: ["active", key.active],
    tier: ["tier", key.tier],
    scopes: ["scopes", key.scopes.join(", ") || "none"],
    expiresAt: ["expires_at", inSeconds(key.expiresAt) ?? "never"],
  };
  const changed = Object.keys(changes).map((name): Field => fields[name] ?? [name, undefined]);
  return lines(" -> ", changed).map((line) => `  ${line}`);
}

function lines(separator: string, fields: readonly Field[]): string[] {
  return fields.flatMap(([name, value]) => (value === undefined ? [] : `${name}${separator}${value}`));
}

function describeLimit(limit: Limit): string {
  const rate = perSecond(limit);
  return `${rate ? `${rate} RPS` : limit}${limit.startsWith("0/") ? " (unlimited)" : ""}`;
}

function inSeconds(ms: number | undefined): number | undefined {
  return ms === undefined ? undefined : Math.floor(ms / 1000);
}
