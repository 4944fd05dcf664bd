import { Redis } from "ioredis";
import { startRedis } from "../../support/redis.mjs";

// Redis has its own clock, which cannot be stopped. So a dump holds what is left of each lifetime: of the
// keys, and of an index's members, whose scores in this set are times.
const holdsTimes = (key) => key.endsWith(":expiry");

// In one step, since Tollway may be writing.
const AGE = `
for _, key in ipairs(redis.call('KEYS', '*:expiry')) do
  for _, member in ipairs(redis.call('ZRANGE', key, 0, -1)) do redis.call('ZINCRBY', key, -ARGV[1], member) end
end
for _, key in ipairs(redis.call('KEYS', '*')) do
  local left = redis.call('PTTL', key)
  if left >= 0 then redis.call('PEXPIRE', key, string.format('%d', left - ARGV[1])) end
end`;

/** A new Redis server, filled from a dump if there is one. A dump has one key on each line. */
export async function redisServer(saved = "") {
  const server = await startRedis("--appendonly", "no");
  const redis = new Redis(server.url);
  const origin = async (key) => {
    const [seconds, micros] = await redis.time();
    return holdsTimes(key) ? seconds * 1000 + Math.floor(micros / 1000) : 0;
  };

  async function read(key) {
    const [type, left, zero] = await Promise.all([redis.type(key), redis.pttl(key), origin(key)]);
    const ttlMs = left === -1 ? null : left;
    if (type === "none") return [];
    if (type === "string") return { key, type, ttlMs, value: await redis.get(key) };
    if (type !== "zset") throw new Error(`${key} is a ${type}, which cannot be recorded yet.`);
    const flat = await redis.zrange(key, 0, -1, "WITHSCORES");
    const value = flat.flatMap((member, at) => (at % 2 ? [] : [[member, flat[at + 1] - zero]]));
    return { key, type, ttlMs, value };
  }

  async function write({ key, type, ttlMs, value }) {
    const zero = await origin(key);
    if (type === "string") await redis.set(key, value);
    else await redis.zadd(key, ...value.flatMap(([member, score]) => [zero + score, member]));
    if (ttlMs !== null) await redis.pexpire(key, ttlMs);
  }

  const readAll = async () => (await Promise.all((await redis.keys("*")).sort().map(read))).flat();
  for (const line of saved.split("\n").filter(Boolean)) await write(JSON.parse(line));

  return {
    flags: ["--redis-url", server.url],
    open: (tollway) => tollway.redisStore(server.url, { timeoutMs: 30_000 }),
    age: (ms) => redis.eval(AGE, 0, ms),
    dump: async () => (await readAll()).map((entry) => `${JSON.stringify(entry)}\n`).join(""),
    /** Lifetimes here run in real time, so `until` says only whether there is one. */
    entries: async () =>
      (await readAll()).flatMap(({ key, type, ttlMs, value }) => {
        const until = ttlMs === null ? Number.POSITIVE_INFINITY : 0;
        if (type === "string") return { key, type, value, until };
        return value.map(([member, score]) => ({
          key,
          type: "member",
          value: holdsTimes(key) ? member : `${member} ${score}`,
          until,
        }));
      }),
    async close() {
      redis.disconnect();
      await server.stop();
    },
  };
}
