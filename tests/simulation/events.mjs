import { appendFileSync, readFileSync } from "node:fs";

// Every process appends to one file, which gives one order and survives kill -9.

export function eventLog(path) {
  return {
    add: (type, facts) => appendFileSync(path, `${JSON.stringify({ type, pid: process.pid, ...facts })}\n`),
    read: () =>
      readFileSync(path, "utf8")
        .split("\n")
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
  };
}

/** For a child process: its settings, and an end to it if the simulation dies. */
export function joinSimulation() {
  process.on("disconnect", () => process.exit(1));
  const config = JSON.parse(process.argv[2]);
  return { config, log: eventLog(config.events) };
}
