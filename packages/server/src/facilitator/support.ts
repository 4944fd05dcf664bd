import type { DialectName, JsonObject, Offer, SupportedResponse } from "@tollway/core";
import { networkId } from "@tollway/core/internal";

/** What the facilitator says of one scheme on one network. */
export interface Kind {
  dialects: DialectName[];
  extra?: JsonObject;
  signers: string[];
}

export type Support = (offer: Pick<Offer, "scheme" | "network">) => Kind | undefined;

const REFRESH_MS = 60_000;
// Keeps a flood of requests from becoming a flood of calls to a facilitator that is down.
const RETRY_MS = 250;

/** Asks on first use, not at start-up, so that a facilitator that comes up late needs no restart. */
export function cachedSupport(
  ask: () => Promise<SupportedResponse>,
  report: (error: unknown) => void,
): () => Promise<Support> {
  let known: Support | undefined;
  let latest: Promise<Support> | undefined;
  let askAgainAt = 0;

  function refresh(): Promise<Support> {
    askAgainAt = Number.POSITIVE_INFINITY;
    const asked = ask().then(index);
    asked.then(
      (support) => {
        known = support;
        askAgainAt = Date.now() + REFRESH_MS;
      },
      (error: unknown) => {
        if (known) report(error);
        askAgainAt = Date.now() + (known ? REFRESH_MS : RETRY_MS);
      },
    );
    return asked;
  }

  return async () => {
    if (!latest || Date.now() >= askAgainAt) latest = refresh();
    return known ?? latest;
  };
}

function index({ kinds, signers: byFamily = {} }: SupportedResponse): Support {
  const signers = Object.values(byFamily).flat();
  const byKey = new Map<string, Kind>();
  for (const { x402Version, scheme, network, extra } of kinds) {
    if (x402Version !== 1 && x402Version !== 2) continue;
    const key = `${scheme} ${networkId(network)}`;
    const kind = byKey.get(key);
    byKey.set(key, {
      dialects: [...(kind?.dialects ?? []), `v${x402Version}`],
      extra: kind?.extra ?? extra,
      signers,
    });
  }
  return ({ scheme, network }) => byKey.get(`${scheme} ${network}`);
}
