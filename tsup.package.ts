import { readFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { embedForTsup } from "./packages/checkout/embed";

// `pnpm typecheck` does that, and most of a build would go to doing it again.
export const UNCHECKED = { noCheck: true };

interface Manifest {
  exports: Record<string, unknown>;
  bin?: Record<string, string>;
}

/** The subpaths that the manifest in the working directory exports, with `index` for the root. */
export function exportedSubpaths(): string[] {
  return Object.keys(readManifest().exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => subpath.slice(2) || "index");
}

export function library(entry: Record<string, string>): Options {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    dts: { compilerOptions: UNCHECKED },
    // Entry points share chunks, so that a class has one identity across subpaths.
    splitting: true,
    shims: true,
    clean: true,
    removeNodeProtocol: false,
    esbuildPlugins: [embedForTsup],
  };
}

function readManifest(): Manifest {
  return JSON.parse(readFileSync("package.json", "utf8"));
}

export default defineConfig(() =>
  readManifest().bin
    ? { ...library({ bin: "src/bin.ts" }), format: ["esm"], dts: false }
    : library(Object.fromEntries(exportedSubpaths().map((name) => [name, `src/${name}.ts`]))),
);
