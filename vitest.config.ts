import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { embedForVite } from "./packages/checkout/embed";
import tsconfig from "./tsconfig.json" with { type: "json" };

const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [source = ""]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

export default defineConfig({
  resolve: { alias },
  plugins: [embedForVite],
  test: {
    // The v1 peers are large, so they have an install and a command of their own.
    include: process.env.V1_PEERS
      ? ["tests/v1-peers/*.test.ts"]
      : ["packages/*/src/**/*.test.ts", "tests/**/*.test.ts"],
    exclude: process.env.V1_PEERS ? ["**/node_modules"] : ["**/node_modules", "tests/v1-peers"],
    globalSetup: process.env.V1_PEERS
      ? []
      : ["tests/support/install-redis.ts", "tests/support/install-chromium.ts"],
    setupFiles: ["tests/support/setup.ts"],
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
