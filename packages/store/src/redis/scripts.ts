import { FOREVER_MS } from "@tollway/core/internal/store";

// Short enough to send whole each time, so a Redis that has dropped its scripts needs no repair.

// With no expiry at all, a balance is out of reach of the volatile-* eviction policies that hosts default to.
const KEEP_FOR = `
local function keepFor(key, ms)
  if tonumber(ms) >= ${FOREVER_MS} then redis.call('PERSIST', key) else redis.call('PEXPIRE', key, ms) end
end`;

/** KEYS: the entry. ARGV: "1" if a value is expected, that value, the next value, its lifetime. */
export const COMPARE_AND_SET = `${KEEP_FOR}
if redis.call('GET', KEYS[1]) ~= (ARGV[1] == '1' and ARGV[2]) then return 0 end
redis.call('SET', KEYS[1], ARGV[3])
keepFor(KEYS[1], ARGV[4])
return 1`;

export const DELETE_IF = `
if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end`;

/**
 * KEYS: the counters. ARGV, for each: what to add, the least and the most that it may hold first, its lifetime.
 * Gives what they held. Numbers stay text, because Lua's are floats, which only tell zero for sure.
 */
export const COUNT = `${KEEP_FOR}
local function below(a, b)
  local aNegative, bNegative = a:sub(1, 1) == '-', b:sub(1, 1) == '-'
  if aNegative ~= bNegative then return aNegative end
  if aNegative then a, b = b, a end
  return #a < #b or (#a == #b and a < b)
end
local held, fits = {}, true
for i, key in ipairs(KEYS) do
  held[i] = redis.call('GET', key) or '0'
  if below(held[i], ARGV[4 * i - 2]) or below(ARGV[4 * i - 1], held[i]) then fits = false end
end
for i, key in ipairs(KEYS) do
  if fits and ARGV[4 * i - 3] ~= '0' then
    if redis.call('INCRBY', key, ARGV[4 * i - 3]) == 0 then redis.call('DEL', key) else keepFor(key, ARGV[4 * i]) end
  end
end
return held`;

// An index is two sorted sets: KEYS[1] in the members' own order, and KEYS[2] by expiry.
const DROP_EXPIRED = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local function dropExpired(limit)
  local expired = redis.call('ZRANGEBYSCORE', KEYS[2], '-inf', now, 'LIMIT', 0, limit)
  if #expired > 0 then
    redis.call('ZREM', KEYS[1], unpack(expired))
    redis.call('ZREM', KEYS[2], unpack(expired))
  end
  return #expired == limit
end`;

/** ARGV: the member, its lifetime. */
export const ADD_TO_INDEX = `${DROP_EXPIRED}${KEEP_FOR}
dropExpired(16)
local left = redis.call('PTTL', KEYS[1])
redis.call('ZADD', KEYS[1], 0, ARGV[1])
redis.call('ZADD', KEYS[2], now + ARGV[2], ARGV[1])
if left ~= -1 and left < tonumber(ARGV[2]) then
  keepFor(KEYS[1], ARGV[2])
  keepFor(KEYS[2], ARGV[2])
end`;

export const REMOVE_FROM_INDEX = `
redis.call('ZREM', KEYS[1], ARGV[1])
redis.call('ZREM', KEYS[2], ARGV[1])`;

/** ARGV: the range command, its two bounds, the limit. Gives nil while more has expired than one call should drop. */
export const READ_INDEX = `${DROP_EXPIRED}
if dropExpired(2000) then return false end
return redis.call(ARGV[1], KEYS[1], ARGV[2], ARGV[3], 'LIMIT', 0, ARGV[4])`;
