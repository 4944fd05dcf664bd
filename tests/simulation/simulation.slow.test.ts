import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { hasRedis } from "../support/redis.mjs";

// It runs what `pnpm build` made.
function simulate(...args) {
  const script = fileURLToPath(new URL("run.mjs", import.meta.url));
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [script, ...args], { timeout: 280_000 }, (error, stdout) =>
      stdout ? resolve(JSON.parse(stdout)) : reject(error),
    );
  });
}

describe.skipIf(!hasRedis())("the fault simulation", { timeout: 300_000 }, () => {
  test("finds every promise kept", async () => {
    const result = await simulate("--calls", "400");
    expect(result).toMatchObject({ violations: [], charged: 400, served: 400 });
    expect(Object.keys(result.faults).join()).toMatch(/duplicate.*kill -9.*lost answer/);
  });

  test("finds them broken with the claim turned off", async () => {
    expect((await simulate("--calls", "100", "--no-claim")).violations.join()).toContain(
      "handler ran twice at once",
    );
  });
});
