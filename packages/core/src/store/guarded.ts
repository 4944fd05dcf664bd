import { assertMethods } from "../config/options";
import { ConfigurationError, X402Error } from "../errors";
import type { Store } from "./store";

const METHODS: (keyof Store)[] = [
  "get",
  "set",
  "compareAndSet",
  "expire",
  "delete",
  "count",
  "addToIndex",
  "removeFromIndex",
  "readIndex",
];

/** Makes any failure of a store, a user's own included, a `STORE_UNAVAILABLE`. */
export function guardedStore(store: Store): Store {
  assertMethods(
    "store",
    store,
    METHODS,
    "Pass what memoryStore(), sqliteStore(path) or redisStore(url) returns.",
  );
  if (typeof (store.durable ?? false) !== "boolean")
    throw new ConfigurationError("store.durable must be true or false.");
  async function attempt<Result>(step: () => Promise<Result>): Promise<Result> {
    try {
      return await step();
    } catch (cause) {
      if (cause instanceof X402Error) throw cause;
      throw new X402Error("STORE_UNAVAILABLE", "The store cannot be reached.", { cause });
    }
  }
  return {
    durable: store.durable,
    get: (...args) => attempt(() => store.get(...args)),
    set: (...args) => attempt(() => store.set(...args)),
    compareAndSet: (...args) => attempt(() => store.compareAndSet(...args)),
    expire: (...args) => attempt(() => store.expire(...args)),
    count: (...args) => attempt(() => store.count(...args)),
    addToIndex: (...args) => attempt(() => store.addToIndex(...args)),
    removeFromIndex: (...args) => attempt(() => store.removeFromIndex(...args)),
    readIndex: (...args) => attempt(() => store.readIndex(...args)),
    delete: (...args) => attempt(() => store.delete(...args)),
  };
}
