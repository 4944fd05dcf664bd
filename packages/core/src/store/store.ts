export interface WriteOptions {
  /** The entry is gone after this long. */
  ttlMs: number;
  /** The entry may be dropped early when space is short. Never set for leases or records of money. */
  evictable?: boolean;
}

/** The lifetime of what must never be lost: a century. */
export const FOREVER_MS = 36_500 * 86_400_000;

/** A change to a signed 64-bit number. One that holds 0 takes no room. */
export interface Counter {
  key: string;
  /** 0 only reads it. */
  add: bigint;
  /** Bounds on the result, both inclusive. */
  min?: bigint;
  max?: bigint;
  /** Counted from this change. */
  ttlMs: number;
}

export interface CounterResult {
  applied: boolean;
  /** What the counters hold now. */
  totals: bigint[];
}

/** Both bounds are exclusive. */
export interface IndexRange {
  after?: string;
  before?: string;
  limit: number;
  /** Starts from the highest member. */
  reverse?: boolean;
}

/**
 * The atomic primitives under every payment. Each method is one atomic step, whoever else shares the store.
 * A store that cannot answer throws an `X402Error` with the code `STORE_UNAVAILABLE`.
 */
export interface Store {
  /** Whether entries outlive the process. */
  readonly durable: boolean;
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, options: WriteOptions): Promise<void>;
  /** Writes `next` only if the key holds `expected`; `undefined` stands for no entry. */
  compareAndSet(
    key: string,
    expected: string | undefined,
    next: string,
    options: WriteOptions,
  ): Promise<boolean>;
  /** Gives an entry a new lifetime, if it is there. */
  expire(key: string, ttlMs: number): Promise<void>;
  /** Deletes the key. With `expected`, only if it holds that value. */
  delete(key: string, expected?: string): Promise<void>;
  /** Changes every counter, or none if one would leave its bounds. The keys differ, and share one `{tag}`. */
  count(counters: readonly Counter[]): Promise<CounterResult>;
  /** An index is a sorted set of ASCII members, each with a lifetime of its own. */
  addToIndex(index: string, member: string, ttlMs: number): Promise<void>;
  removeFromIndex(index: string, member: string): Promise<void>;
  readIndex(index: string, range: IndexRange): Promise<string[]>;
}
