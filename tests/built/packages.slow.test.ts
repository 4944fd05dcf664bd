import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/scratch";

// These run what `pnpm build` made.

const root = fileURLToPath(new URL("../..", import.meta.url));
const node = (args, cwd = root) => promisify(execFile)(process.execPath, args, { cwd });
const tollway = (...args) => node(["packages/cli/dist/bin.js", ...args]);

test("the demo shows each step and the balances", async () => {
  const { stdout } = await tollway("demo");
  const [, onEvm, onSolana] = stdout.split("Paying on ");
  expect([onEvm, onSolana]).toEqual([
    expect.stringMatching(/^base-sepolia/),
    expect.stringMatching(/^solana-devnet/),
  ]);
  for (const steps of [onEvm, onSolana])
    expect(steps).toMatch(
      /buyer 1000 USDC, seller 0 USDC.*1\. 402.*2\. Signature.*3\. Settlement.*\w{64}.*4\. Content +200.*buyer 999.99 USDC, seller 0.01 USDC/s,
    );
});

test("the command explains itself", async () => {
  expect((await tollway("--help")).stdout).toContain("demo");
  await expect(tollway("dance")).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no command "dance"'),
  });
});

test("the Express example pays", async () => {
  const { stdout } = await node([`${root}examples/express/index.js`], scratchFolder());
  expect(stdout).toContain("The seller holds 10000 atomic units");
  expect(stdout).toContain("GET /weather is paid");
});

test("the streaming example charges by the token", async () => {
  const { stdout } = await node([`${root}examples/metered-chat/index.js`]);
  expect(stdout).toMatch(/Read 12 tokens, and paid \$0.0012 of at most \$0.01\./);
  expect(stdout).toMatch(/Left after 3 tokens, and paid \$0.00\d+ /);
});

test.each(readdirSync(`${root}packages`).filter((name) => name !== "cli"))(
  "@tollway/%s has the same exports in ESM and CJS",
  async (name) => {
    const { exports } = createRequire(import.meta.url)(`${root}packages/${name}/package.json`);
    const specifiers = Object.keys(exports)
      .filter((path) => !path.endsWith(".json"))
      .map((path) => `@tollway/${name}${path.slice(1)}`);
    const script = `Promise.all(${JSON.stringify(specifiers)}.map(async (s) => [require(s), await import(s)].map((m) => Object.keys(m).sort()))).then((r) => console.log(JSON.stringify(r)))`;
    for (const [cjs, esm] of JSON.parse(
      (await node(["--input-type=commonjs", "-e", script], `${root}packages/${name}`)).stdout,
    )) {
      expect(cjs).toEqual(esm);
      expect(esm.length).toBeGreaterThan(0);
    }
  },
);

test.each([
  "core/dist/index.js",
  ...readdirSync(`${root}packages/core/src/internal`).map(
    (file) => `core/dist/internal/${file.replace(/ts$/, "js")}`,
  ),
  "client/dist/index.js",
  "server/dist/index.js",
  "server/dist/internal.js",
  "hono/dist/index.js",
  "evm/dist/client.js",
  "sign-in/dist/index.js",
])("%s uses Web APIs only, and no chain library", (entry) => {
  const withChunks = (url) => {
    const code = readFileSync(url, "utf8");
    return (
      code +
      [...code.matchAll(/"(\.\.?\/chunk-\w+\.js)"/g)]
        .map(([, chunk]) => withChunks(new URL(chunk, url)))
        .join("")
    );
  };
  expect(withChunks(new URL(`../../packages/${entry}`, import.meta.url))).not.toMatch(
    /"node:|from "(viem|@solana)[^"]*";|\bBuffer\b|\bprocess\.|\beval\(/,
  );
});
