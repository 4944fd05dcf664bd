// Installs Tollway the three ways that users can, each in an empty folder outside the checkout.
// The git install reads HEAD, so commit first.
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "tollway-install-"));
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

// pnpm's settings, which its scripts inherit, mean nothing to a user's npm.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache)$)/.test(name)),
);

function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function emptyProject(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(
    folder,
    "npm",
    "install",
    "--prefer-offline",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
    ...packages,
  );
  return folder;
}

function expectOutput(label, output, wanted) {
  if (!output.includes(wanted)) throw new Error(`${label}: expected "${wanted}" in:\n${output}`);
  console.log(`ok  ${label}`);
}

function checkBundle(label, folder) {
  expectOutput(
    `${label}: npx tollway demo`,
    run(folder, "npx", "--no", "tollway", "demo"),
    "seller 0.01 USDC",
  );
  const subpaths = Object.keys(manifest.exports).filter((path) => !path.endsWith(".json"));
  const load = subpaths
    .map((path) => `require("tollway${path.slice(1)}"); await import("tollway${path.slice(1)}");`)
    .join("");
  const script = `(async () => { ${load} console.log("loaded"); })()`;
  expectOutput(
    `${label}: every subpath loads`,
    run(folder, "node", "--input-type=commonjs", "-e", script),
    "loaded",
  );
}

function checkTypes(folder) {
  for (const extension of ["mts", "cts"])
    copyFileSync(join(root, "tests/usage.ts"), join(folder, `usage.${extension}`));
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022"];
  run(folder, "node", join(root, "node_modules/typescript/bin/tsc"), ...flags, "usage.mts", "usage.cts");
  console.log("ok  tarball: a typed program compiles as ESM and CJS");
}

try {
  const tarball = run(root, "npm", "pack", "--silent", "--pack-destination", scratch).trim();
  const packed = emptyProject("tarball", join(scratch, tarball), "fastify@5", "@types/express@5");
  checkBundle("tarball", packed);
  checkTypes(packed);

  checkBundle("git URL", emptyProject("git", `git+${pathToFileURL(root).href.replace(/\/$/, "")}`));

  const packs = join(scratch, "packs");
  run(root, "pnpm", "build");
  run(root, "pnpm", "--filter", "./packages/*", "pack", "--pack-destination", packs);
  const scoped = emptyProject(
    "scoped",
    "express@5",
    "libsql@0.5",
    ...readdirSync(packs).map((name) => join(packs, name)),
  );
  copyFileSync(join(root, "examples/express/index.js"), join(scoped, "index.js"));
  expectOutput("@tollway/* tarballs: the example", run(scoped, "node", "index.js"), "holds 10000");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
