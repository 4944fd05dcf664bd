import { defineConfig } from "tsup";
import { exportedSubpaths, library, UNCHECKED } from "./tsup.package";

// The `tollway` package: the whole workspace in one bundle, built from source through tsconfig's paths.
const entries = Object.fromEntries(
  exportedSubpaths()
    .filter((subpath) => subpath !== "index")
    .map((subpath) => {
      const [folder, file = "index"] = subpath.split("/");
      return [subpath, `packages/${folder}/src/${file}.ts`];
    }),
);

export default defineConfig({
  ...library({ ...entries, bin: "packages/cli/src/bin.ts" }),
  dts: { entry: entries, compilerOptions: UNCHECKED },
});
