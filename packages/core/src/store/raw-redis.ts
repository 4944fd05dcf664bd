/** Reaches keys outside the store's prefix, where other services keep their records. */
export interface RawRedis {
  call(command: string, ...args: (string | number)[]): Promise<unknown>;
  scan(pattern: string): Promise<string[]>;
}

export const rawRedis: unique symbol = Symbol.for("tollway.rawRedis");
