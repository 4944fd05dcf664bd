import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { onTestFinished } from "vitest";
import { scratchFolder } from "../support/scratch";

// The platform's own binary. The package's command is a wrapper, which would hide its pid.
const binary = createRequire(import.meta.url)("workerd").default;

// That date is from before Node's APIs were on by default.
const config = (flags) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2025-09-01",
      compatibilityFlags = ${JSON.stringify(flags)},
      globalOutbound = "loopback",
    )),
    (name = "loopback", network = (allow = ["127.0.0.1/32"])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

/** Bundles a worker in this folder from the packages' source, and runs it until the test ends. */
export async function startWorker(name, settings, flags = []) {
  const folder = scratchFolder();
  await build({
    entryPoints: [fileURLToPath(new URL(`${name}.js`, import.meta.url))],
    tsconfig: fileURLToPath(new URL("../../tsconfig.json", import.meta.url)),
    outfile: join(folder, "worker.js"),
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker"],
    define: { SETTINGS: JSON.stringify(settings) },
  });
  writeFileSync(join(folder, "config.capnp"), config(flags));

  const child = spawn(binary, ["serve", "config.capnp", "--control-fd=3", "--verbose"], {
    cwd: folder,
    env: {},
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  let log = "";
  for (const output of [child.stdout, child.stderr]) output.on("data", (chunk) => (log += chunk));
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await closed;
  });
  const [line] = await Promise.race([once(createInterface(child.stdio[3]), "line"), closed.then(() => [])]);
  if (!line) throw new Error(`workerd did not start: ${log}`);
  return { url: `http://127.0.0.1:${JSON.parse(line).port}`, log: () => log };
}
