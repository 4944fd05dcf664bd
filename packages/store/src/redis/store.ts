import type { Store } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { allowedBefore, countFrom, FOREVER_MS, type RawRedis, rawRedis } from "@tollway/core/internal/store";
import { readPrefix } from "../prefix";
import { connect, type RedisClient } from "./connection";
import { ADD_TO_INDEX, COMPARE_AND_SET, COUNT, DELETE_IF, READ_INDEX, REMOVE_FROM_INDEX } from "./scripts";

export interface RedisStoreOptions {
  /** Goes before every key. Default `"tollway:"`. */
  prefix?: string;
  /** How long one command may take, waiting for a connection included. Default 2,000. */
  timeoutMs?: number;
}

export interface RedisStore extends Store {
  /** Closes the connection, unless you passed in a client of your own. */
  close(): Promise<void>;
}

/**
 * A store that many machines can share.
 *
 * @example
 * const store = redisStore("redis://127.0.0.1:6379"); // or an ioredis client or cluster
 */
export function redisStore(target: string | RedisClient, options: RedisStoreOptions = {}): RedisStore {
  assertKnownOptions("redisStore", options, ["prefix", "timeoutMs"]);
  const prefix = readPrefix(options.prefix);
  const { run, close } = connect(target, wholeNumber("timeoutMs", options.timeoutMs ?? 2000));
  const script = (source: string, keys: string[], ...args: (string | number)[]): Promise<unknown> =>
    run((client) => client.eval(source, keys.length, ...keys.map((key) => prefix + key), ...args));
  const indexKeys = (index: string): string[] => [`index:{${index}}`, `index:{${index}}:expiry`];

  const raw: RawRedis = {
    call: (command, ...args) => run((client) => client.call(command, ...args)),
    async scan(pattern) {
      const nodes = await run(async (client) => ("nodes" in client ? client.nodes("master") : [client]));
      const found = new Set<string>();
      for (const node of nodes) {
        let cursor = "0";
        do {
          const [next, keys] = await run(() => node.scan(cursor, "MATCH", pattern, "COUNT", 1000));
          for (const key of keys) found.add(key);
          cursor = next;
        } while (cursor !== "0");
      }
      return [...found];
    },
  };

  return {
    ...{ [rawRedis]: raw },
    durable: true,
    close,
    get: async (key) => (await run((client) => client.get(prefix + key))) ?? undefined,
    async set(key, value, { ttlMs }) {
      await run((client) =>
        ttlMs >= FOREVER_MS
          ? client.set(prefix + key, value)
          : client.set(prefix + key, value, "PX", Math.ceil(ttlMs)),
      );
    },
    async compareAndSet(key, expected, next, { ttlMs }) {
      const args = [expected === undefined ? 0 : 1, expected ?? "", next, Math.ceil(ttlMs)];
      // A client with stringNumbers set answers "1".
      return Number(await script(COMPARE_AND_SET, [key], ...args)) === 1;
    },
    async count(counters) {
      const args: string[] = [];
      for (const counter of counters) {
        const [least, most] = allowedBefore(counter);
        args.push(`${counter.add}`, `${least}`, `${most}`, `${Math.ceil(counter.ttlMs)}`);
      }
      return countFrom(
        counters,
        (await script(
          COUNT,
          counters.map(({ key }) => key),
          ...args,
        )) as string[],
      );
    },
    async expire(key, ttlMs) {
      await run((client) => client.pexpire(prefix + key, Math.ceil(ttlMs)));
    },
    async delete(key, expected) {
      await (expected === undefined
        ? run((client) => client.del(prefix + key))
        : script(DELETE_IF, [key], expected));
    },
    async addToIndex(index, member, ttlMs) {
      await script(ADD_TO_INDEX, indexKeys(index), member, Math.ceil(ttlMs));
    },
    async removeFromIndex(index, member) {
      await script(REMOVE_FROM_INDEX, indexKeys(index), member);
    },
    async readIndex(index, { after, before, limit, reverse }) {
      const [low, high] = [
        after === undefined ? "-" : `(${after}`,
        before === undefined ? "+" : `(${before}`,
      ];
      const range = reverse ? ["ZREVRANGEBYLEX", high, low] : ["ZRANGEBYLEX", low, high];
      for (;;) {
        const members = await script(READ_INDEX, indexKeys(index), ...range, limit);
        if (Array.isArray(members)) return members.map(String);
      }
    },
  };
}
