import { ConfigurationError } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import ipaddr from "ipaddr.js";
import type { Incoming } from "./incoming";

export type AddressResolver<Req> = (incoming: Incoming<Req>) => string | undefined;

type Range = [ipaddr.IPv4 | ipaddr.IPv6, number];

/** Walks `X-Forwarded-For` from the nearest hop, and stops at the first that is not a trusted proxy. */
export function createAddressResolver<Req>(
  proxies: readonly string[] | boolean = false,
  peerOf?: (request: Req) => string | undefined,
): AddressResolver<Req> {
  const trusts = readTrust(proxies);
  return ({ native, peer, header }) => {
    let address = peerOf?.(native) ?? peer;
    const hops = header("x-forwarded-for")?.split(",") ?? [];
    while (hops.length > 0 && trusts(address)) {
      address = hops
        .pop()
        ?.trim()
        .replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3");
      // `true` vouches for whoever connects. What stands before that proxy's own entry is the caller's word.
      if (proxies === true) break;
    }
    return address && ipaddr.isValid(address) ? address : undefined;
  };
}

export function readTrust(proxies: readonly string[] | boolean): (peer: string | undefined) => boolean {
  if (typeof proxies === "boolean") return () => proxies;
  const ranges = [proxies].flat().map(readRange);
  return (peer) => {
    if (!peer || !ipaddr.isValid(peer)) return false;
    const address = ipaddr.process(peer);
    return ranges.some((range) => range[0].kind() === address.kind() && address.match(range));
  };
}

function readRange(text: string): Range {
  if (typeof text !== "string")
    throw new ConfigurationError("trustedProxies must be true, false, or a list of addresses and ranges.");
  if (ipaddr.isValidCIDR(text)) return ipaddr.parseCIDR(text);
  if (!ipaddr.IPv4.isValidFourPartDecimal(text) && !ipaddr.IPv6.isValid(text)) {
    throw new ConfigurationError(`trustedProxies holds ${quote(text)}, which is not an address or a range.`, {
      hint: 'Write entries like "127.0.0.1" or "10.0.0.0/8".',
    });
  }
  const address = ipaddr.process(text);
  return [address, address.kind() === "ipv4" ? 32 : 128];
}
