import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { memoryStore } from "@tollway/core";
import { evmChain } from "@tollway/evm/facilitator";
import { createFacilitator } from "@tollway/facilitator";
import { serve } from "@tollway/facilitator/node";
import { paywall } from "@tollway/server";
import { afterAll, afterEach, beforeAll } from "vitest";
import { decode, encode } from "../frameworks/next-app/test-process";
import { deferred, readAll } from "./http";

const BUILD_MS = 600_000;
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Puts the app in a folder of its own, with one version of Next and what `pnpm build` made of the package. */
function install(name, version) {
  const folder = path(`../.next-apps/${name}`);
  rmSync(folder, { recursive: true, force: true });
  cpSync(path("../frameworks/next-app"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  // A link to the package would lead to the Next that the package itself is developed with.
  const installed = join(folder, "node_modules/@tollway/next");
  mkdirSync(installed, { recursive: true });
  for (const file of ["package.json", "dist"])
    cpSync(path(`../../packages/next/${file}`), join(installed, file), { recursive: true });
  const next = realpathSync(path(`../node_modules/${version === 15 ? "next15" : "next"}`));
  symlinkSync(next, join(folder, "node_modules/next"), "junction");
  if (version > 15) renameSync(join(folder, "middleware.js"), join(folder, "proxy.js"));
  return { folder, bin: join(next, "dist/bin/next") };
}

/** These only save time. */
function quickly(version) {
  return version === 15
    ? { eslint: { ignoreDuringBuilds: true }, experimental: { cpus: 1, serverMinification: false } }
    : { turbopack: {}, experimental: { cpus: 1, turbopackMinify: false, turbopackSourceMaps: false } };
}

async function listenUntil(stops, listener) {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  stops.push(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));
  return `http://127.0.0.1:${server.address().port}`;
}

/** Builds and starts tests/frameworks/next-app for the calling suite. The fields are there once its tests start. */
export function useNextApp(evm, { name, version, settings }) {
  const stops = [];
  const holds = new Map();
  const app = {
    /** How often each step has begun in this test. */
    steps: {},
    /** What the server has logged. */
    log: "",
    /** Keeps the next run of a step waiting. Gives a promise of its start, and a function that lets it end. */
    hold(step) {
      const [reached, released] = [deferred(), deferred()];
      holds.set(step, { reached, released });
      return { reached: reached.promise, release: released.resolve };
    },
    /** The URL of a page, as the app's own links spell it. */
    url: (page) => `${app.origin}${settings.basePath ?? ""}${page}${settings.trailingSlash ? "/" : ""}`,
    read: (file) => readFileSync(join(app.folder, ".next", file), "utf8"),
  };

  async function step(which) {
    app.steps[which] = (app.steps[which] ?? 0) + 1;
    const held = holds.get(which);
    holds.delete(which);
    held?.reached.resolve();
    await held?.released.promise;
  }

  beforeAll(async () => {
    const store = memoryStore();
    const seller = await evm.createWallet();
    const facilitator = createFacilitator({
      chains: [evmChain({ network: evm.network, rpcUrl: evm.rpcUrl, signers: [evm.facilitator] })],
    });
    const stepped =
      (method) =>
      (...args) =>
        step(method).then(() => facilitator[method](...args));
    const service = await serve(
      { ...facilitator, verify: stepped("verify"), settle: stepped("settle") },
      { port: 0 },
    );
    const reader = paywall({ payTo: { [evm.network]: seller.address }, facilitator, store });
    stops.push(reader.close, service.close, facilitator.close);

    const elsewhere = await listenUntil(stops, (_req, res) => res.end("Arrived"));
    const testUrl = await listenUntil(stops, async (req, res) => {
      const { method, args } = decode(String(await readAll(req)));
      const values = args.map(({ value }) => value);
      res.end(encode({ result: await (method === "step" ? step(...values) : store[method](...values)) }));
    });
    const { folder, bin } = install(name, version);
    const env = {
      ...process.env,
      NODE_ENV: "production",
      NEXT_TELEMETRY_DISABLED: "1",
      SETTINGS: JSON.stringify({ ...quickly(version), ...settings }),
      PAY_TO: seller.address,
      FACILITATOR_URL: service.url,
      PAYWALL_SECRET: "s".repeat(32),
      TEST_URL: testUrl,
      ELSEWHERE_URL: `${elsewhere}/signed?token=1`,
    };
    const built = await promisify(execFile)(process.execPath, [bin, "build"], { cwd: folder, env }).catch(
      (error) => {
        throw new Error(error.stdout + error.stderr);
      },
    );

    // Under this name, Next takes middleware's rewrites to be external.
    const args = ["--dns-result-order=ipv4first", bin, "start", "--hostname", "127.0.0.1", "--port", "0"];
    const server = spawn(process.execPath, args, { cwd: folder, env, stdio: ["ignore", "pipe", "pipe"] });
    const closed = once(server, "close");
    stops.unshift(() => server.kill("SIGKILL") && closed);
    server.stderr.on("data", (chunk) => {
      app.log += chunk;
    });
    for await (const line of createInterface(server.stdout)) {
      [app.origin] = line.match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];
      if (app.origin) break;
    }
    if (!app.origin) throw new Error(app.log);
    server.stdout.resume();
    Object.assign(app, {
      folder,
      elsewhere,
      payments: reader.payments,
      buildLog: built.stdout + built.stderr,
    });
  }, BUILD_MS);

  afterEach(() => {
    holds.clear();
    app.steps = {};
  });
  afterAll(async () => {
    for (const stop of stops) await stop();
  });
  return app;
}
