import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { embedForVite } from "./packages/checkout/embed";
import tsconfig from "./tsconfig.json" with { type: "json" };

const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [source = ""]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

const named = (suffix: string): string[] => [`packages/*/src/**/*${suffix}`, `tests/**/*${suffix}`];
const SLOW = named(".slow.test.ts");

const quick = {
  name: "quick",
  include: named(".test.ts"),
  exclude: [...SLOW, "tests/v1-peers/**"],
  setupFiles: ["tests/support/quick.ts"],
};
const slow = {
  name: "slow",
  include: SLOW,
  globalSetup: ["tests/support/install-redis.ts", "tests/support/install-chromium.ts"],
};
// The v1 peers are large, so they have an install and a command of their own.
const v1 = { name: "v1", include: ["tests/v1-peers/*.test.ts"] };

export default defineConfig({
  resolve: { alias },
  plugins: [embedForVite],
  test: {
    projects: (process.env.V1_PEERS ? [v1] : [quick, slow]).map((test) => ({ extends: true, test })),
    exclude: ["**/node_modules/**"],
    setupFiles: ["tests/support/setup.ts"],
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
