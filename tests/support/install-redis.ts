import { spawnSync } from "node:child_process";
import { hasRedis } from "./redis.mjs";

const SKIPPED = `redis-server is not installed, so the Redis suites of the stores, gate, keystore and keys-command tests and all of
tests/simulation.test.ts were skipped. Install it (apt-get install redis-server, brew install redis) to run them.`;

export default function setup() {
  if (!hasRedis() && process.getuid?.() === 0) {
    const options = {
      stdio: ["ignore", "ignore", "inherit"],
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    };
    spawnSync("apt-get", ["update"], options);
    spawnSync("apt-get", ["install", "-y", "--no-install-recommends", "redis-server"], options);
  }
  if (hasRedis()) return;
  if (process.env.CI)
    throw new Error("redis-server could not be installed, and CI may not skip the suites that need it.");
  return () => void process.stderr.write(`\n${SKIPPED}\n`);
}
