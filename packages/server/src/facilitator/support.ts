import type { DialectName, JsonObject, Offer, SupportedKind, SupportedResponse } from "@tollway/core";
import { networkId, networkName } from "@tollway/core/internal/networks";
import { X402X_NETWORKS } from "@tollway/core/internal/wire";

/** What the facilitator says of one scheme on one network. */
export interface Kind {
  dialects: DialectName[];
  extra?: JsonObject;
  signers: string[];
  extensions: readonly string[];
}

export type Support = (offer: Pick<Offer, "scheme" | "network">) => Kind | undefined;

const REFRESH_MS = 60_000;
// Keeps a flood of requests from becoming a flood of calls to a facilitator that is down.
const RETRY_MS = 250;
// Workers cancel a call along with the request that made it, and its promise then never settles.
const PATIENCE_MS = 2000;

export interface SupportCache {
  get(): Promise<Support>;
  /** Counts the answers so far. It asks again, in the background, if the last one is old. */
  version(): number;
}

/** Asks on first use, not at start-up, so that a facilitator that comes up late needs no restart. */
export function cachedSupport(
  ask: () => Promise<SupportedResponse>,
  report: (error: unknown) => void,
): SupportCache {
  let version = 0;
  let known: Support | undefined;
  let latest: Promise<Support> | undefined;
  let askAgainAt = 0;

  function refresh(): Promise<Support> {
    askAgainAt = Date.now() + PATIENCE_MS;
    const asked = ask().then(index);
    asked.then(
      (support) => {
        known = support;
        version++;
        askAgainAt = Date.now() + REFRESH_MS;
      },
      (error: unknown) => {
        if (known) report(error);
        askAgainAt = Date.now() + (known ? REFRESH_MS : RETRY_MS);
      },
    );
    return asked;
  }

  async function get(): Promise<Support> {
    const calls: Promise<Support>[] = [];
    for (;;) {
      if (!latest || Date.now() >= askAgainAt) {
        latest = refresh();
        return known ?? latest;
      }
      calls.push(latest);
      const support = known ?? (await within(askAgainAt - Date.now(), Promise.race(calls)));
      if (support) return support;
    }
  }

  return {
    get,
    version() {
      if (known && Date.now() >= askAgainAt) latest = refresh();
      return version;
    },
  };
}

function dialectsOf({ x402Version, t402Version, network }: SupportedKind): DialectName[] {
  if (x402Version === 2) return ["v2"];
  // A plain v1 facilitator ignores what x402x adds, and an x402x one needs it.
  if (x402Version === 1) return X402X_NETWORKS.includes(networkName(network)) ? ["x402x"] : ["v1", "x402x"];
  if (t402Version === 2) return ["t402"];
  return t402Version === 1 ? ["t402-v1"] : [];
}

function index({ kinds, signers: byFamily = {}, extensions = [] }: SupportedResponse): Support {
  const signers = Object.values(byFamily).flat();
  const byKey = new Map<string, Kind>();
  for (const entry of kinds) {
    const { scheme, network, extra } = entry;
    const dialects = dialectsOf(entry);
    if (dialects.length === 0) continue;
    const key = `${scheme} ${networkId(network)}`;
    const kind = byKey.get(key);
    byKey.set(key, {
      dialects: [...(kind?.dialects ?? []), ...dialects],
      extra: kind?.extra ?? extra,
      signers,
      extensions,
    });
  }
  return ({ scheme, network }) => byKey.get(`${scheme} ${network}`);
}

function within(ms: number, call: Promise<Support>): Promise<Support | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), ms);
    call.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
