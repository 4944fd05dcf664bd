// Set-up for quick tests, in a full run too. It fails one that starts a chain, a browser or built code.
import { ChildProcess } from "node:child_process";
import { vi } from "vitest";

const refuse = vi.hoisted(() => (what) => {
  throw new Error(`A quick test may not start ${what}. Name its file *.slow.test.ts.`);
});

vi.mock("../../packages/sandbox/src/evm/sandbox", () => ({ startEvmSandbox: async () => refuse("a chain") }));
vi.mock("../../packages/sandbox/src/svm/sandbox", () => ({ startSvmSandbox: async () => refuse("a chain") }));

// The examples import the built packages.
const SLOW =
  /(^|[\\/])(anvil|chromium|google-chrome|packages[\\/][\w-]+[\\/]dist|examples[\\/][\w-]+[\\/]index\.js)\b/;
const spawn = ChildProcess.prototype.spawn;
ChildProcess.prototype.spawn = function (options) {
  const slow = options.args.find((argument) => SLOW.test(argument));
  return slow ? refuse(slow) : spawn.call(this, options);
};
