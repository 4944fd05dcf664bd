import type { Offer, Store } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { canonicalAddress, networkId } from "@tollway/core/internal/networks";

/** One member of the index: one way to pay for one listing. It holds all that a query filters on. */
export interface Row {
  member: string;
  id: string;
  payTo: string;
  type: string;
  scheme: string;
  network: string;
}

/** The whole index, in a stable order. */
export interface Directory {
  rows(store: Store): Promise<Row[]>;
  /** Call after changing the index. */
  forget(): void;
}

export const INDEX = "bazaar";
export const MAX_ROWS = 5000;

const CACHE_MS = 2000;

/** Short tags for outsiders' text, long enough that nobody can forge a payee's. */
export const tags = {
  payTo: (address: string): string => digest(canonicalAddress(address)).slice(0, 24),
  type: (type: string): string => digest(type).slice(0, 8),
  scheme: (scheme: string): string => digest(scheme).slice(0, 8),
  network: (network: string): string => digest(networkId(network)).slice(0, 8),
};

export function memberOf(id: string, type: string, { payTo, scheme, network, asset }: Offer): string {
  const token = digest(canonicalAddress(asset)).slice(0, 16);
  return [tags.payTo(payTo), id, tags.type(type), tags.scheme(scheme), tags.network(network), token].join(
    ":",
  );
}

export function toRow(member: string): Row {
  const [payTo = "", id = "", type = "", scheme = "", network = ""] = member.split(":");
  return { member, payTo, id, type, scheme, network };
}

/** However many queries arrive, the index is read once in a while. */
export function cachedDirectory(): Directory {
  let cached: { rows: Promise<Row[]>; until: number } | undefined;
  const forget = (): void => {
    cached = undefined;
  };
  return {
    forget,
    rows(store) {
      if (cached && Date.now() < cached.until) return cached.rows;
      const rows = store.readIndex(INDEX, { limit: MAX_ROWS }).then((members) => members.map(toRow));
      rows.catch(forget);
      cached = { rows, until: Date.now() + CACHE_MS };
      return rows;
    },
  };
}
