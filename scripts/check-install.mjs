// Installs Tollway as one bundle and as its packages, each in an empty folder outside the checkout.
// Name "bundle" or "packages" to check only that.
// The bundle is packed from the git URL, as `npm install git+…` does it. That reads HEAD, so commit first.
import { deepStrictEqual } from "node:assert";
import { execFile } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { checkTarball } from "./check-tarball.mjs";
import { entryPoints, packages, readManifest, root } from "./workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "tollway-install-"));
const manifest = readManifest(root);

// pnpm's settings, which its scripts inherit, mean nothing to a user's npm.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache)$)/.test(name)),
);

// These packages' peers are large, so the test's projects do not install them.
const LARGE_PEERS = { langgraph: "@langchain/core", mcp: "@modelcontextprotocol/sdk", next: "next" };

async function run(cwd, command, ...args) {
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
}

async function emptyProject(name, ...wanted) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  await run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...wanted);
  return folder;
}

function expectOutput(label, output, wanted) {
  if (!output.includes(wanted)) throw new Error(`${label}: expected "${wanted}" in:\n${output}`);
  console.log(`ok  ${label}`);
}

async function expectToLoad(label, folder, specifiers) {
  const load = specifiers.map((name) => `require("${name}"); await import("${name}");`);
  const script = `(async () => { ${load.join("")} console.log("loaded"); })()`;
  expectOutput(label, await run(folder, "node", "--input-type=commonjs", "-e", script), "loaded");
}

/** The bundle has the packages' public entry points, and needs just what they need. */
function checkBundleManifest() {
  const manifests = packages.map((item) => item.manifest);
  const thirdParty = (field) =>
    Object.fromEntries(
      manifests
        .flatMap((item) => Object.entries(item[field] ?? {}))
        .filter(([name]) => !name.startsWith("@tollway/")),
    );
  const dependencies = thirdParty("dependencies");
  const peers = Object.entries(thirdParty("peerDependencies")).filter(([name]) => !dependencies[name]);
  const wanted = {
    dependencies,
    optionalDependencies: thirdParty("optionalDependencies"),
    peerDependencies: Object.fromEntries(peers),
    peerDependenciesMeta: Object.fromEntries(peers.map(([name]) => [name, { optional: true }])),
  };
  deepStrictEqual(Object.fromEntries(Object.keys(wanted).map((field) => [field, manifest[field]])), wanted);

  const publicNames = (list) =>
    new Set(
      list
        .flatMap(entryPoints)
        .flatMap(({ isPublic, specifier }) => (isPublic ? specifier.replace(/^@/, "") : [])),
    );
  deepStrictEqual(publicNames([manifest]), publicNames(manifests).add("tollway"));
  console.log("ok  the bundle's manifest matches the packages'");
}

async function checkBundle() {
  checkBundleManifest();
  const url = `git+${pathToFileURL(root).href.replace(/\/$/, "")}`;
  const packed = await run(scratch, "npm", "pack", "--loglevel=error", "--prefer-offline", url);
  const tarball = packed.trim().split("\n").at(-1);
  await checkTarball(join(scratch, tarball));
  console.log("ok  the bundle passes publint and are-the-types-wrong");

  // The oldest Hono that the peer range allows.
  const hono = `hono@${manifest.peerDependencies.hono.slice(1)}`;
  const folder = await emptyProject(
    "bundle",
    join(scratch, tarball),
    hono,
    "fastify@5",
    "viem@2",
    "@types/express@5",
  );
  expectOutput("npx tollway demo", await run(folder, "npx", "--no", "tollway", "demo"), "seller 0.01 USDC");

  const needPeers = Object.keys(LARGE_PEERS).map((name) => `tollway/${name}`);
  const others = entryPoints(manifest)
    .map(({ specifier }) => specifier)
    .filter((name) => !needPeers.includes(name));
  await expectToLoad("the subpaths load", folder, others);
  for (const [name, peer] of Object.entries(LARGE_PEERS)) {
    const link = join(folder, "node_modules", peer);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(root, "packages", name, "node_modules", peer)), link, "junction");
  }
  await expectToLoad("the rest load, with the checkout's copies of their peers", folder, needPeers);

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
  for (const name of readdirSync(packs)) await checkTarball(join(packs, name));
  console.log("ok  @tollway/* tarballs pass publint and are-the-types-wrong");

  const tarballs = readdirSync(packs).filter(
    (file) => !Object.keys(LARGE_PEERS).some((name) => file.startsWith(`tollway-${name}-`)),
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

const checks = { bundle: checkBundle, packages: checkPackages };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks);
const results = await Promise.allSettled(names.map(async (name) => checks[name]()));
rmSync(scratch, { recursive: true, force: true });
for (const { reason } of results) if (reason) throw reason;
