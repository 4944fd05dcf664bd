import { ConfigurationError, getNetwork } from "@tollway/core";
import { isRecord } from "@tollway/core/internal/config";
import { checkAddress } from "@tollway/core/internal/networks";
import type { PayTo } from "../options";

/** Addresses by CAIP-2 id, in the order that offers are listed. */
export type Payees = ReadonlyMap<string, string>;

export function readPayees(payTo: PayTo): Payees {
  if (!isRecord(payTo) || Object.keys(payTo).length === 0) {
    throw new ConfigurationError("payTo must name a network and an address.", {
      hint: 'Write payTo: { "base-sepolia": "0x…" }.',
    });
  }
  const payees = new Map<string, string>();
  for (const [name, address] of Object.entries(payTo)) {
    const network = getNetwork(name);
    if (payees.has(network.id))
      throw new ConfigurationError(`payTo names ${network.name} twice.`, { hint: "Keep one." });
    payees.set(network.id, checkAddress(`payTo["${name}"]`, address, network));
  }
  return payees;
}

export function payeeOn(payees: Payees, networkName: string): [network: string, address: string] {
  const { id, name } = getNetwork(networkName);
  const address = payees.get(id);
  if (address) return [id, address];
  throw new ConfigurationError(`There is no address to pay on ${name}.`, { hint: `Add "${name}" to payTo.` });
}
