// Installs Tollway as one bundle and as its packages, each in an empty folder outside the checkout.
// The bundle is packed from the git URL, as `npm install git+…` does it. That reads HEAD, so commit first.
import { execFile } from "node:child_process";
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
import { promisify } from "node:util";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "tollway-install-"));
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

// pnpm's settings, which its scripts inherit, mean nothing to a user's npm.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache)$)/.test(name)),
);

// These import a peer that the test's projects do not install. The test suite loads them.
const NEEDS_PEER = ["./langgraph", "./mcp", "./next"];

async function run(cwd, command, ...args) {
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
}

async function emptyProject(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  await run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
  return folder;
}

function expectOutput(label, output, wanted) {
  if (!output.includes(wanted)) throw new Error(`${label}: expected "${wanted}" in:\n${output}`);
  console.log(`ok  ${label}`);
}

async function checkBundle() {
  const url = `git+${pathToFileURL(root).href.replace(/\/$/, "")}`;
  const tarball = (await run(scratch, "npm", "pack", "--silent", "--prefer-offline", url)).trim();
  const folder = await emptyProject("bundle", join(scratch, tarball), "fastify@5", "@types/express@5");
  expectOutput("npx tollway demo", await run(folder, "npx", "--no", "tollway", "demo"), "seller 0.01 USDC");

  const load = Object.keys(manifest.exports)
    .filter((path) => !path.endsWith(".json") && !NEEDS_PEER.includes(path))
    .map((path) => `require("tollway${path.slice(1)}"); await import("tollway${path.slice(1)}");`);
  const script = `(async () => { ${load.join("")} console.log("loaded"); })()`;
  expectOutput(
    "the subpaths load",
    await run(folder, "node", "--input-type=commonjs", "-e", script),
    "loaded",
  );

  for (const extension of ["mts", "cts"])
    copyFileSync(join(root, "tests/usage.ts"), join(folder, `usage.${extension}`));
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022"];
  await run(
    folder,
    "node",
    join(root, "node_modules/typescript/bin/tsc"),
    ...flags,
    "usage.mts",
    "usage.cts",
  );
  console.log("ok  a typed program compiles as ESM and CJS");
}

async function checkPackages() {
  const packs = join(scratch, "packs");
  await run(root, "pnpm", "build");
  await run(root, "pnpm", "--filter", "./packages/*", "pack", "--pack-destination", packs);
  const tarballs = readdirSync(packs).filter(
    (name) => !NEEDS_PEER.some((path) => name.startsWith(`tollway-${path.slice(2)}-`)),
  );
  const folder = await emptyProject(
    "packages",
    "express@5",
    "libsql@0.5",
    ...tarballs.map((name) => join(packs, name)),
  );
  copyFileSync(join(root, "examples/express/index.js"), join(folder, "index.js"));
  expectOutput("@tollway/* tarballs: the example", await run(folder, "node", "index.js"), "holds 10000");
}

const results = await Promise.allSettled([checkBundle(), checkPackages()]);
rmSync(scratch, { recursive: true, force: true });
for (const { reason } of results) if (reason) throw reason;
