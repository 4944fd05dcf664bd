import { installOrSkip } from "./install-package";
import { hasRedis } from "./redis.mjs";

const SKIPPED = `redis-server is not installed, so the Redis suites of the stores, gate, keystore and keys-command tests and all of
tests/simulation.test.ts were skipped. Install it (apt-get install redis-server, brew install redis) to run them.`;

export default () => installOrSkip("redis-server", hasRedis, SKIPPED);
