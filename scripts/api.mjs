// Writes each package's public types to api/<name>.d.ts, from what `pnpm build` made.
// With --check it writes nothing, and fails if a snapshot differs or breaks one under api/released/.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findBreaks } from "./api-breaks.mjs";
import { readSnapshots } from "./api-program.mjs";
import { snapshots } from "./public-types.mjs";
import { root } from "./workspace.mjs";

const folder = join(root, "api");
const built = snapshots();
const wanted = new Map([...built].map(([name, text]) => [`${name}.d.ts`, text]));
const present = readdirSync(folder).filter((file) => file.endsWith(".d.ts"));

function write() {
  for (const file of present) if (!wanted.has(file)) rmSync(join(folder, file));
  for (const [file, text] of wanted) writeFileSync(join(folder, file), text);
}

function check() {
  const changed = [...new Set([...present, ...wanted.keys()])].filter(
    (file) => !present.includes(file) || readFileSync(join(folder, file), "utf8") !== wanted.get(file),
  );
  for (const file of changed) {
    const labels = ["--label", `api/${file}`, "--label", "the build"];
    const { stdout } = spawnSync("diff", ["-uN", ...labels, join(folder, file), "-"], {
      input: wanted.get(file) ?? "",
      encoding: "utf8",
    });
    console.error(stdout || `api/${file} differs from the build.`);
  }
  if (changed.length === 0) return console.log(`ok  the public types of ${wanted.size} packages`);
  console.error("The public types have changed. If you meant that, run `pnpm api` and commit api/.");
  process.exitCode = 1;
}

function checkRelease(version) {
  const breaks = findBreaks(readSnapshots(join(folder, "released", version)), built);
  if (breaks.length === 0) return console.log(`ok  all that ${version} offered`);
  console.error(`This would break programs written against ${version}:\n  ${breaks.join("\n  ")}`);
  process.exitCode = 1;
}

if (process.argv.includes("--check")) {
  check();
  for (const version of readdirSync(join(folder, "released"))) checkRelease(version);
} else write();
