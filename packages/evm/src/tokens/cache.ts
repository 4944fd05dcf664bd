import type { Address } from "viem";
import type { DetectedToken } from "./detect";

export interface TokenCacheStats {
  size: number;
  /** The cached addresses, least recently used first. */
  keys: Address[];
  /** Calls that were answered from the cache, or joined a look-up under way. */
  hits: number;
  /** Calls that started a look-up. */
  misses: number;
}

interface TokenCache {
  get(address: Address): Promise<DetectedToken>;
  stats(): TokenCacheStats;
  clear(address?: Address): void;
}

export function createCache(
  maxSize: number,
  lookUp: (address: Address) => Promise<DetectedToken>,
): TokenCache {
  const known = new Map<Address, DetectedToken>();
  // Apart from `known`, so that look-ups that fail never push a token out.
  const running = new Map<Address, Promise<DetectedToken>>();
  const counts = { hits: 0, misses: 0 };

  function remember(token: DetectedToken): DetectedToken {
    known.delete(token.address);
    known.set(token.address, token);
    const [oldest] = known.keys();
    if (oldest && known.size > maxSize) known.delete(oldest);
    return token;
  }

  async function start(address: Address): Promise<DetectedToken> {
    const lookup = lookUp(address);
    running.set(address, lookup);
    // After `clear`, what this look-up read may be what the caller wanted gone.
    const isCurrent = (): boolean => running.get(address) === lookup;
    try {
      const token = await lookup;
      return isCurrent() ? remember(token) : token;
    } finally {
      if (isCurrent()) running.delete(address);
    }
  }

  return {
    async get(address) {
      const token = known.get(address);
      const found = token ? remember(token) : running.get(address);
      counts[found ? "hits" : "misses"]++;
      return found ?? start(address);
    },
    stats: () => ({ size: known.size, keys: [...known.keys()], ...counts }),
    clear(address) {
      for (const map of [known, running]) {
        if (address) map.delete(address);
        else map.clear();
      }
    },
  };
}
