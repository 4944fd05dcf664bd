// Loads sets of snapshots into one TypeScript program, so that their types can be compared.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { root } from "./workspace.mjs";

const options = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
};
// Other vendors' declarations take seconds to read, and are the same for every comparison.
const vendorFiles = new Map();
const resolutions = ts.createModuleResolutionCache(root, (name) => name, options);

/** The text of each snapshot in a folder, by its package's name. */
export function readSnapshots(folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith(".d.ts"));
  return new Map(files.map((file) => [basename(file, ".d.ts"), readFileSync(join(folder, file), "utf8")]));
}

/** Two sets cannot both augment Express's `Request`, so what each adds becomes an export of its own. */
function asExports(node, name) {
  const path = `${name}_${node.name.text.replace(/\W/g, "_")}`;
  if (ts.isModuleDeclaration(node)) return node.body.statements.flatMap((inner) => asExports(inner, path));
  return [`export declare const ${path}: { ${node.members.map((member) => member.getText()).join(" ")} };`];
}

/** One module for each subpath in a snapshot. */
function modulesOf(text) {
  const { statements } = ts.createSourceFile("snapshot.ts", text, options.target, true);
  const isSubpath = (node) => ts.isModuleDeclaration(node) && node.name.text.startsWith("@tollway/");
  const body = statements
    .filter((node) => !isSubpath(node))
    .flatMap((node) => (ts.isModuleDeclaration(node) ? asExports(node, "augments") : node.getText()));
  return statements.filter(isSubpath).map((node) => ({
    specifier: node.name.text,
    source: [...body, ...node.body.statements.map((line) => line.getText()), "export {};"].join("\n"),
  }));
}

/** `exports` has, for each set, its exported symbols by subpath and name. */
export function loadSnapshots(...sets) {
  // Each is placed in its package's folder, from where that package's dependencies resolve.
  const modules = sets.flatMap((snapshots, set) =>
    [...snapshots].flatMap(([owner, text]) =>
      modulesOf(text).map((module, at) => ({
        ...module,
        set,
        file: join(root, "packages", owner, `snapshot-${set}-${at}.ts`),
      })),
    ),
  );
  const byFile = new Map(modules.map((module) => [module.file, module]));
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, version) => {
    if (byFile.has(file)) return ts.createSourceFile(file, byFile.get(file).source, version);
    if (!vendorFiles.has(file)) vendorFiles.set(file, getSourceFile(file, version));
    return vendorFiles.get(file);
  };
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      if (!text.startsWith("@tollway/"))
        return ts.resolveModuleName(text, importer, options, host, resolutions);
      const own = modules.find(
        ({ specifier, set }) => specifier === text && set === byFile.get(importer).set,
      );
      return { resolvedModule: own && { resolvedFileName: own.file, extension: ts.Extension.Ts } };
    });
  const program = ts.createProgram([...byFile.keys()], options, host);
  const checker = program.getTypeChecker();

  const exports = sets.map(() => new Map());
  const errors = [];
  for (const { file, set, specifier } of modules) {
    const source = program.getSourceFile(file);
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
    exports[set].set(specifier, new Map(symbols.map((symbol) => [symbol.name, symbol])));
    for (const { messageText } of program.getSemanticDiagnostics(source))
      errors.push(`${specifier} does not compile: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  }
  return { checker, exports, errors, isOwn: (node) => byFile.has(node.getSourceFile().fileName) };
}
