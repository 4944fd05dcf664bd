import { installOrSkip } from "./install-package";
import { hasRedis } from "./redis.mjs";

const SKIPPED = `redis-server is not installed, so every suite on Redis and tests/simulation/simulation.slow.test.ts were skipped.
Install it (apt-get install redis-server, brew install redis) to run them.`;

export default () => installOrSkip("redis-server", hasRedis, SKIPPED);
