import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// The product is bundled from its source, so the simulation needs no build and always runs the code as it is now.
const folder = mkdtempSync(join(tmpdir(), "tollway-simulation-"));
const outfile = join(folder, "simulation.mjs");
let main;
try {
  await build({
    entryPoints: [pathOf("main.ts")],
    tsconfig: pathOf("../../../tsconfig.json"),
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    logLevel: "error",
  });
  ({ main } = await import(pathToFileURL(outfile)));
} finally {
  rmSync(folder, { recursive: true });
}
process.exitCode = await main(process.argv.slice(2));
