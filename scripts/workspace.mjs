import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The packages under packages/. */
export const packages = readdirSync(join(root, "packages"))
  .sort()
  .map((name) => {
    const folder = join(root, "packages", name);
    return { name, folder, manifest: readManifest(folder) };
  });

/** What a manifest exports as code. */
export function entryPoints({ name, exports }) {
  return Object.entries(exports)
    .filter(([subpath]) => subpath !== "./package.json")
    .map(([subpath, conditions]) => ({
      specifier: name + subpath.slice(1),
      types: conditions.import.types,
      isPublic: !subpath.startsWith("./internal"),
    }));
}
