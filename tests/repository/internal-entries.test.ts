import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { entryPoints, packages, root } from "../../scripts/workspace.mjs";
import tsconfig from "../../tsconfig.json" with { type: "json" };

const MAX_NAMES = 40;

const { paths } = tsconfig.compilerOptions;
const entries = packages
  .flatMap(({ manifest }) => entryPoints(manifest))
  .filter(({ isPublic }) => !isPublic)
  .map(({ specifier }) => ({ specifier, file: join(root, paths[specifier][0]) }));

// The compiler counts types too, which importing an entry would miss.
test(`no internal entry exports more than ${MAX_NAMES} names`, () => {
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { paths, baseUrl: root, moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  expect(entries).not.toEqual([]);
  for (const { specifier, file } of entries) {
    const names = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    expect.soft(names.length, specifier).toBeLessThanOrEqual(MAX_NAMES);
  }
});
