import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { freePort } from "../support/redis.mjs";

export const BIN = fileURLToPath(new URL("../../packages/cli/dist/bin.js", import.meta.url));
const CLOCK = new URL("clock.mjs", import.meta.url);

/** Runs the built command in an empty home, at the world's time and with none of the developer's variables. */
export function openTerminal({ tollway, atEnd }, variables = {}) {
  const home = mkdtempSync(join(tmpdir(), "tollway-release-"));
  atEnd(() => rmSync(home, { recursive: true, force: true }));

  function start(args) {
    const stopClock = encodeURIComponent(`(await import("${CLOCK}")).stopClock(${Date.now()})`);
    const child = spawn(
      process.execPath,
      ["--import", `data:text/javascript,${stopClock}`, tollway.bin, ...args],
      {
        cwd: home,
        env: { HOME: home, ...variables },
        stdio: ["ignore", "pipe", "pipe"],
      },
    );
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"])
      child[name].on("data", (chunk) => {
        output[name] += chunk;
      });
    const ended = once(child, "close").then(([code]) => ({ code, ...output }));
    atEnd(() => child.kill("SIGKILL") && ended);
    return { child, output, ended };
  }

  return {
    home,
    run: (...args) => start(args).ended,
    /** Resolves to its URL, once it has printed that. */
    async serve(...args) {
      const port = await freePort();
      const url = `http://127.0.0.1:${port}`;
      const { child, output, ended } = start([...args, "--port", `${port}`]);
      await new Promise((resolve, reject) => {
        for (const name of ["stdout", "stderr"])
          child[name].on("data", () => output[name].includes(url) && resolve());
        ended.then(({ stdout, stderr }) => reject(new Error(`tollway stopped: ${stdout}${stderr}`)));
      });
      return url;
    },
  };
}
