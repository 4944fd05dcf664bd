// Bundles the browser code and hands it to whichever tool loads src/bundled.ts, so that no output is committed.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type * as Esbuild from "esbuild";

const PLACEHOLDER = /[\\/]checkout[\\/]src[\\/]bundled\.ts$/;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function bundle(entry: string): Promise<{ text: string; hash: string }> {
  // An install from git has only the root's dependencies, so this takes the esbuild that tsup brings.
  const esbuild: typeof Esbuild = createRequire(createRequire(import.meta.url).resolve("tsup"))("esbuild");
  const { outputFiles } = await esbuild.build({
    entryPoints: [here(entry)],
    // Its paths lead to the other packages' source, which a git install has not built.
    tsconfig: here("../../tsconfig.json"),
    target: ["chrome120", "firefox120", "safari17"],
    bundle: true,
    minify: true,
    write: false,
  });
  const text = outputFiles.map((file) => file.text).join("");
  return { text, hash: `sha256-${createHash("sha256").update(text).digest("base64")}` };
}

async function source(): Promise<string> {
  const [script, style] = await Promise.all([bundle("src/browser/main.ts"), bundle("src/browser/page.css")]);
  // Next 15's minifier turns the text \uD800 in a string into that character, and the script's hash is then wrong.
  const escaped = JSON.stringify({ script, style }).replace(/%|\\(?=u)/g, encodeURIComponent);
  return `export const bundled = () => JSON.parse(decodeURIComponent(${JSON.stringify(escaped)}));`;
}

export const embedForTsup: Esbuild.Plugin = {
  name: "checkout-page",
  setup: (build) => build.onLoad({ filter: PLACEHOLDER }, async () => ({ contents: await source() })),
};

export const embedForVite = {
  name: "checkout-page",
  load: (id: string): Promise<string> | undefined => (PLACEHOLDER.test(id) ? source() : undefined),
};
