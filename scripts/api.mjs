// Writes each package's public types to api/<name>.d.ts, from what `pnpm build` made.
// With --check it writes nothing, and fails if a snapshot differs.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { snapshots } from "./public-types.mjs";
import { root } from "./workspace.mjs";

const folder = join(root, "api");
const wanted = new Map([...snapshots()].map(([name, text]) => [`${name}.d.ts`, text]));
const present = existsSync(folder) ? readdirSync(folder) : [];

function write() {
  mkdirSync(folder, { recursive: true });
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

if (process.argv.includes("--check")) check();
else write();
