import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, onTestFinished } from "vitest";
import { hasRedis } from "../support/redis.mjs";
import { BIN } from "./terminal.mjs";
import { BACKENDS, loadTollway, openWorld } from "./world.mjs";

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

export const SCENARIOS = readdirSync(pathOf("scenarios")).map((file) => file.replace(".mjs", ""));
const today = await loadTollway((subpath) => import(/* @vite-ignore */ `@tollway/${subpath}`), BIN);

/** A value as a recording's notes would hold it. */
export const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

/** Today's code on a store that is empty, or holds a recording, until the test ends. */
export async function openToday(backend: string, recording?: object) {
  const world = await openWorld(today, backend, recording);
  onTestFinished(world.close);
  return world;
}

function readRecording(stem: string, backend: string) {
  const dump = readFileSync(`${stem}.${BACKENDS[backend].extension}`, "utf8");
  return { ...JSON.parse(readFileSync(`${stem}.json`, "utf8")), dump };
}

/** Runs a suite for each release's recording of a scenario, in each store. */
export function describeRecordings(scenario: string, suite: (recording) => void) {
  const stemOf = (release: string, backend: string) => pathOf(`recorded/${release}/${backend}/${scenario}`);
  const releases = readdirSync(pathOf("recorded")).filter((release) =>
    existsSync(`${stemOf(release, "sqlite")}.json`),
  );
  if (releases.length === 0) throw new Error(`No release has a recording of ${scenario}.`);
  for (const release of releases) {
    const all = Object.keys(BACKENDS).map((backend) => ({
      backend,
      ...readRecording(stemOf(release, backend), backend),
    }));
    for (const recording of all) {
      const { backend } = recording;
      describe.skipIf(backend === "redis" && !hasRedis())(
        `${scenario}, as ${release} left it in ${backend}`,
        () => suite({ ...recording, all, open: () => openToday(backend, recording) }),
      );
    }
  }
}
