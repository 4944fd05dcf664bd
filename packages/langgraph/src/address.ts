import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR("2000::/3");
const NAT64 = ipaddr.IPv6.parseCIDR("64:ff9b::/96");
// Azure's host agent looks public, and answers only from inside a virtual machine.
const AZURE_HOST = "168.63.129.16";

/** Whether the text is an IP address on the public internet. Whatever is not known to be one is not. */
export function isPublic(text: string): boolean {
  if (!isIP(text) || text.includes("%")) return false;
  const address = ipaddr.parse(text);
  if (address instanceof ipaddr.IPv4) return address.range() === "unicast" && text !== AZURE_HOST;
  // The library reads the obsolete "::a.b.c.d" as a mapped address, which it is not.
  if (/^::\d+\./.test(text)) return false;
  // On an IPv6-only network every IPv4 seller is behind NAT64, so these go by the address that they carry.
  if (address.isIPv4MappedAddress() || address.match(NAT64))
    return isPublic(address.toByteArray().slice(12).join("."));
  return address.match(GLOBAL_UNICAST) && address.range() === "unicast";
}
