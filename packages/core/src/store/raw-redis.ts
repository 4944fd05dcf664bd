import type { Store } from "./store";

/** Reaches keys outside the store's prefix, where other services keep their records. */
export interface RawRedis {
  call(command: string, ...args: (string | number)[]): Promise<unknown>;
  scan(pattern: string): Promise<string[]>;
}

export const rawRedis: unique symbol = Symbol.for("tollway.rawRedis");

export function rawRedisOf(store: Store): RawRedis | undefined {
  return (store as { [rawRedis]?: RawRedis })[rawRedis];
}
