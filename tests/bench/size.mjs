import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));

async function bundledKilobytes(contents) {
  const options = {
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    logLevel: "error",
    tsconfigRaw: "{}",
  };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: here } });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

function findPackage(name, from) {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return realpathSync(folder);
  if (dirname(from) === from) throw new Error(`${name} is not installed.`);
  return findPackage(name, dirname(from));
}

function bytesIn(path) {
  if (!existsSync(path)) return 0;
  const stat = statSync(path);
  if (!stat.isDirectory()) return stat.size;
  const names = readdirSync(path).filter((name) => name !== "node_modules");
  return names.reduce((sum, name) => sum + bytesIn(join(path, name)), 0);
}

/** What npm would install: dependencies and required peers, each version once. */
function installedMegabytes(...names) {
  const sizes = new Map();
  function add(name, from) {
    const folder = findPackage(name, from);
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const id = `${name}@${manifest.version}`;
    if (sizes.has(id)) return;
    // A workspace folder holds more than its tarball would.
    const parts = name.startsWith("@tollway/")
      ? [...manifest.files, "package.json", "README.md", "LICENSE"]
      : ["."];
    sizes.set(
      id,
      parts.reduce((sum, part) => sum + bytesIn(join(folder, part)), 0),
    );
    const peers = Object.keys(manifest.peerDependencies ?? {}).filter(
      (peer) => peer !== "express" && !manifest.peerDependenciesMeta?.[peer]?.optional,
    );
    for (const next of [...Object.keys(manifest.dependencies ?? {}), ...peers]) add(next, folder);
  }
  for (const name of names) add(name, here);
  return [...sizes.values()].reduce((sum, size) => sum + size) / 1e6;
}

export async function size(report) {
  report.less(
    "Browser bundle, gzipped",
    "KB",
    await bundledKilobytes(
      'export { wrapFetch } from "@tollway/client"; export { evmWallet } from "@tollway/evm/client";',
    ),
    await bundledKilobytes(
      'export { wrapFetchWithPayment, x402Client } from "@x402/fetch"; export { ExactEvmScheme } from "@x402/evm/exact/client";',
    ),
    "official",
    4,
  );
  const official = installedMegabytes("@x402/express", "@x402/evm");
  report.atMost("Installed size of @tollway/express", "MB", installedMegabytes("@tollway/express"), 12, [
    official,
    "official",
  ]);
}
