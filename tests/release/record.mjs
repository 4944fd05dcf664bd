// Records what a release stores: node tests/release/record.mjs <path of its built checkout>
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { BACKENDS, loadTollway, openWorld } from "./world.mjs";

if (!process.argv[2]) throw new Error("Give the path of a release's checkout, after `pnpm build` there.");
const checkout = resolve(process.argv[2]);
const here = fileURLToPath(new URL(".", import.meta.url));
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

const tollway = await loadTollway(
  (subpath) => {
    const [name, ...rest] = subpath.split("/");
    const folder = join(checkout, "packages", name);
    const entry = manifestOf(folder).exports[[".", ...rest].join("/")];
    return import(pathToFileURL(join(folder, entry.import.default)));
  },
  join(checkout, "packages/cli/dist/bin.js"),
);
const commit = execFileSync("git", ["-C", checkout, "rev-parse", "HEAD"], { encoding: "utf8" }).trim();
const release = join(here, "recorded", manifestOf(checkout).version);

for (const file of readdirSync(join(here, "scenarios"))) {
  const name = file.replace(".mjs", "");
  const { record } = await import(`./scenarios/${file}`);
  for (const [backend, { extension }] of Object.entries(BACKENDS)) {
    const stem = join(release, backend, name);
    // A recording is never replaced. A new scenario can be added to an old release.
    if (existsSync(`${stem}.json`)) continue;
    const world = await openWorld(tollway, backend);
    try {
      const notes = await record(world);
      mkdirSync(join(release, backend), { recursive: true });
      writeFileSync(`${stem}.${extension}`, await world.backend.dump());
      writeFileSync(`${stem}.json`, JSON.stringify({ commit, time: Date.now(), notes }, null, 2));
      process.stdout.write(`recorded ${name} in ${backend}\n`);
    } finally {
      await world.close();
    }
  }
}
execFileSync("npx", ["biome", "format", "--write", release], { cwd: join(here, "../.."), stdio: "inherit" });
