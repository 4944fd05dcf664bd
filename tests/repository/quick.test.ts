import { execFile } from "node:child_process";
import { startEvmSandbox, startSandbox, startSvmSandbox } from "@tollway/sandbox";
import { expect, test } from "vitest";

const ADVICE = "Name its file *.slow.test.ts.";

test("a quick test cannot start a chain", async () => {
  for (const start of [startEvmSandbox, startSvmSandbox, startSandbox])
    await expect(start()).rejects.toThrow(ADVICE);
});

test("a quick test cannot start a browser or built code", () => {
  expect(() => execFile("chromium", ["--version"])).toThrow(ADVICE);
  expect(() => execFile(process.execPath, ["packages/cli/dist/bin.js", "--version"])).toThrow(ADVICE);
});
