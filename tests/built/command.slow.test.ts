import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { paywall } from "@tollway/server";
import { expect, onTestFinished, test } from "vitest";
import { listenWeb } from "../support/adapters";
import { deferred, listen, proxy } from "../support/http";
import { freePort } from "../support/redis.mjs";
import { scratchFolder } from "../support/scratch";
import { CENT, closeAfterTest, evmMarket, useEvm } from "../support/world";

// These run what `pnpm build` made.

const BIN = fileURLToPath(new URL("../../packages/cli/dist/bin.js", import.meta.url));
const evm = useEvm();

/** A shell in an empty folder, with `tollway` on its path and none of the developer's variables. */
function terminal(variables = {}) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "bin"));
  writeFileSync(join(cwd, "bin/tollway"), `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`, {
    mode: 0o700,
  });
  const env = { PATH: `${cwd}/bin:${process.env.PATH}`, HOME: cwd, ...variables };
  function start(line: string) {
    const child = spawn("sh", ["-c", `exec 2>&1; ${line}`], {
      cwd,
      env,
      stdio: ["ignore", "pipe", "ignore"],
    });
    const job = { child, output: "", code: once(child, "close").then(([code]) => code) };
    child.stdout.on("data", (chunk) => {
      job.output += chunk;
    });
    onTestFinished(() => child.kill() && job.code);
    return job;
  }
  async function run(line: string) {
    const job = start(line);
    return { code: await job.code, output: job.output };
  }
  return { cwd, start, run };
}

test("the session in the manual runs, and its sandbox serves a facilitator and leaves nothing behind", async () => {
  const upstream = await listen((_req, res) => res.end('{"forecast":"sunny"}'));
  const port = await freePort();
  const { cwd, start, run } = terminal({ TOLLWAY_PROXY_PORT: String(port) });
  const manual = readFileSync(new URL("../../docs/command.md", import.meta.url), "utf8");
  const session = /```console\n\$ (.*?)\n```/s
    .exec(manual)[1]
    .replace(/:(3000|4020)\b/g, (_all, usual) => `:${usual === "3000" ? upstream.port : port}`);

  const jobs = [];
  for (const [line, ...shown] of session.split("\n$ ").map((step) => step.split("\n"))) {
    const pieces = shown.join("\n").split(/\n?…\n?/);
    const expected = new RegExp(pieces.map((piece) => piece.replace(/[^\w\s]/g, "\\$&")).join(".*"), "s");
    if (!line.endsWith("&")) {
      expect(await run(line)).toEqual({ code: 0, output: expect.stringMatching(expected) });
      continue;
    }
    const job = start(`exec ${line.slice(0, -1)}`);
    jobs.push(job);
    await expect.poll(() => job.output, { timeout: 60_000 }).toMatch(expected);
  }
  expect(readFileSync(join(cwd, "weather.json"), "utf8")).toBe('{"forecast":"sunny"}');
  expect(await run("tollway facilitator --check")).toEqual({
    code: 0,
    output: expect.stringContaining("checks passed"),
  });

  const [sandbox] = jobs;
  sandbox.child.kill("SIGHUP");
  expect(await sandbox.code).toBe(0);
  const urls = readFileSync(join(cwd, ".env"), "utf8").match(/http:\S+/g);
  expect(new Set(urls).size).toBe(3);
  for (const url of urls) await expect(fetch(url)).rejects.toMatchObject({ cause: { code: "ECONNREFUSED" } });
}, 180_000);

async function shop(body: string) {
  const { payTo, facilitator, buyer, earned } = await evmMarket(evm);
  const { url } = await listenWeb(
    closeAfterTest(paywall({ payTo, facilitator }))("$0.01", () => new Response(body)),
  );
  const shell = terminal({
    TOLLWAY_BUYER_EVM_KEY: buyer.privateKey,
    TOLLWAY_NETWORKS: evm.network,
    TOLLWAY_RPC_URL: evm.rpcUrl,
  });
  return { ...shell, url, earned, saved: () => readdirSync(join(shell.cwd, ".local/state/tollway")) };
}

test("a closed pipe is not a crash", async () => {
  const { run, url, saved } = await shop("x".repeat(4_000_000));
  const { output } = await run(`(tollway pay ${url} 2>&3; echo " exit $?" >&3) 3>log | head -c 3; cat log`);
  expect(output).toMatch(/^xxxPaid .*\nTransaction .*\n exit 0\n$/);
  expect(saved()).toEqual([]);
});

test.each([
  ["SIGINT", 4],
  ["SIGKILL", null],
])("a payment that is cut off by %s is resent, and paid once", async (signal, code) => {
  const { start, run, earned, saved, ...seller } = await shop("sunny");
  const arrived = deferred();
  let hasHung = false;
  const { url } = await proxy(seller.url, ({ headers }) => {
    if (hasHung || !headers["payment-signature"]) return undefined;
    hasHung = true;
    arrived.resolve();
    return "hang";
  });
  const job = start(`exec tollway pay ${url}`);
  await Promise.race([arrived.promise, job.code]);
  job.child.kill(signal);
  expect([await job.code, saved().length]).toEqual([code, 1]);
  expect(await run(`tollway pay ${url} --resend`)).toEqual({
    code: 0,
    output: expect.stringMatching(/^Paid.*sunny$/s),
  });
  expect([await earned(), saved()]).toEqual([CENT, []]);
});
