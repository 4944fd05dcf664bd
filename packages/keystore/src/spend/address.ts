import ipaddr from "ipaddr.js";

/** One IPv6 customer holds a whole subnet. Callers with no known address count as one. */
export function callerAt(address: string | undefined, ipv6Subnet: number): string {
  if (!address || !ipaddr.isValid(address)) return "unknown";
  const parsed = ipaddr.process(address);
  if (parsed.kind() === "ipv4") return parsed.toString();
  const mask = ipaddr.IPv6.subnetMaskFromPrefixLength(ipv6Subnet).toByteArray();
  return ipaddr.fromByteArray(parsed.toByteArray().map((byte, at) => byte & (mask[at] ?? 0))).toString();
}
