// Plain JavaScript, because the benchmark runs it without a compiler.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

const bin = fileURLToPath(new URL("../../packages/cli/dist/bin.js", import.meta.url));

/** Runs the built `tollway facilitator`. It resolves with a `url` once that listens, or with none if it exits. */
export async function startService(cwd, env, ...args) {
  const child = spawn(process.execPath, [bin, "facilitator", ...args], { cwd, env });
  const killNow = () => child.kill("SIGKILL");
  process.once("exit", killNow);
  const service = {
    output: "",
    exited: once(child, "close").then(([code]) => process.off("exit", killNow) && code),
    stop(signal = "SIGKILL") {
      child.kill(signal);
      return service.exited;
    },
    logs: () =>
      service.output
        .split("\n")
        .filter((line) => line.startsWith("{") && line.endsWith("}"))
        .map((line) => JSON.parse(line)),
  };
  await new Promise((resolve) => {
    const collect = (chunk) => {
      service.output += chunk;
      service.url ??= /"url":"([^"]+)"/.exec(service.output)?.[1];
      if (service.url) resolve();
    };
    child.stdout.on("data", collect);
    child.stderr.on("data", collect);
    service.exited.then(resolve);
  });
  return service;
}
