import { ConfigurationError, X402Error } from "@tollway/core";
import { httpUrl } from "@tollway/core/internal/config";
import type { Incoming } from "./incoming";
import { readTrust } from "./proxies";

export type UrlResolver = (incoming: Incoming<unknown>) => string;

const HOST = /^([\w.-]{1,253}|\[[\da-f:.]{2,45}\])(:\d{1,5})?$/i;

export function createUrlResolver(
  publicUrl: string | undefined,
  trustedProxies: readonly string[] | boolean = false,
): UrlResolver {
  const base = publicUrl === undefined ? undefined : readBase(publicUrl);
  const trusts = readTrust(trustedProxies);

  return (incoming) => {
    if (base) return base + incoming.target;
    // The last value is the nearest proxy's. Earlier ones may be the caller's own.
    const forwarded = (name: string): string | undefined =>
      trusts(incoming.peer) ? incoming.header(name)?.split(",").at(-1)?.trim() : undefined;
    const protocol = forwarded("x-forwarded-proto")?.toLowerCase() ?? incoming.protocol;
    const host = forwarded("x-forwarded-host") ?? incoming.host ?? "localhost";
    if (!HOST.test(host)) throw new X402Error("INVALID_REQUEST", "The Host header is not a host name.");
    return `${protocol === "https" ? "https" : "http"}://${host}${incoming.target}`;
  };
}

function readBase(publicUrl: string): string {
  const url = httpUrl("publicUrl", publicUrl);
  if (url.username || url.password || url.search || url.hash) {
    throw new ConfigurationError("publicUrl may hold only an origin and a path.", {
      hint: 'Write it like "https://api.example.com".',
    });
  }
  return url.href.replace(/\/$/, "");
}
