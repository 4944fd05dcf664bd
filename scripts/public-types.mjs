// Reads the built declarations, and lists for each package all that a user's code can depend on.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { entryPoints, packages } from "./workspace.mjs";

const entries = packages.flatMap(({ name, folder, manifest }) =>
  entryPoints(manifest).map((entry) => ({ ...entry, owner: name, file: join(folder, entry.types) })),
);
const publicEntries = entries.filter(({ isPublic }) => isPublic);
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Other people's types stay unread: a snapshot only names them. */
function createProgram() {
  const unbuilt = entries.find(({ file }) => !existsSync(file));
  if (unbuilt) throw new Error(`${unbuilt.specifier} has no declarations. Run \`pnpm build\` first.`);
  const options = { noLib: true, types: [] };
  const host = ts.createCompilerHost(options, true);
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const file = text.startsWith(".")
        ? join(dirname(importer), text.replace(/\.js$/, ".d.ts"))
        : entries.find(({ specifier }) => specifier === text)?.file;
      return { resolvedModule: file && { resolvedFileName: file, extension: ts.Extension.Dts } };
    });
  return ts.createProgram(
    entries.map(({ file }) => file),
    options,
    host,
  );
}

const program = createProgram();
const checker = program.getTypeChecker();

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const renamed = (name, alias) => (name === alias ? name : `${name} as ${alias}`);
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());

/** The statements that declare a symbol at the top of a file. A member or a parameter has none. */
function statementsOf(symbol) {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent));
}

/** Where a symbol is public in the package that declares it. */
const homes = new Map();
for (const entry of publicEntries) {
  for (const exported of exportsOf(entry.file)) {
    const symbol = resolve(exported);
    const isOwn = statementsOf(symbol)[0]?.parent.fileName.startsWith(`${dirname(entry.file)}/`);
    if (isOwn && !homes.has(symbol)) homes.set(symbol, { ...entry, name: exported.name });
  }
}

/** The line that brings in another vendor's type, if that is what the symbol is. */
function foreignImport(symbol) {
  const [node] = symbol.declarations ?? [];
  const from = node && ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier.text;
  if (!from || from.startsWith(".") || from.startsWith("@tollway/")) return undefined;
  if (ts.isNamespaceImport(node)) return `import * as ${symbol.name} from "${from}";`;
  const name = ts.isImportSpecifier(node) ? (node.propertyName ?? node.name).text : "default";
  return `import { ${renamed(name, symbol.name)} } from "${from}";`;
}

/** `declare global` and `declare module`, in a file and in the chunks that it imports. */
function augmentationsOf(file) {
  return file.statements.flatMap((node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      if (!node.moduleSpecifier?.text.startsWith(".")) return [];
      const chunk = checker.getSymbolAtLocation(node.moduleSpecifier)?.valueDeclaration;
      return chunk ? augmentationsOf(chunk) : [];
    }
    const isAugmentation =
      ts.isModuleDeclaration(node) &&
      (ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation);
    return isAugmentation ? [node] : [];
  });
}

function snapshot(owner) {
  const imports = new Set();
  const statements = new Set();

  // What another package makes public is in that package's snapshot. Its internal types are copied here.
  function follow(local, alias = local.name) {
    const foreign = foreignImport(local);
    if (foreign) return void imports.add(foreign);
    const symbol = resolve(local);
    if (checker.isUnknownSymbol(symbol)) {
      if (symbol === local) return;
      throw new Error(`@tollway/${owner} refers to ${alias}, which is not declared. Run \`pnpm build\`.`);
    }
    const home = homes.get(symbol);
    if (home && home.owner !== owner)
      imports.add(`import { ${renamed(home.name, alias)} } from "${home.specifier}";`);
    else for (const statement of statementsOf(symbol)) add(statement);
  }

  function add(statement) {
    if (statements.has(statement)) return;
    statements.add(statement);
    visit(statement);
  }

  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) follow(symbol);
    ts.forEachChild(node, visit);
  }

  const lists = publicEntries
    .filter((entry) => entry.owner === owner)
    .map(({ specifier, file }) => {
      for (const augmentation of augmentationsOf(program.getSourceFile(file))) add(augmentation);
      const lines = exportsOf(file)
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .map((exported) => {
          const symbol = resolve(exported);
          follow(exported, symbol.name);
          const isValue =
            symbol.flags & ts.SymbolFlags.Value &&
            !exported.declarations.some(ts.isTypeOnlyExportDeclaration);
          return `    export { ${isValue ? "" : "type "}${renamed(symbol.name, exported.name)} };\n`;
        });
      return `declare module "${specifier}" {\n${lines.join("")}}`;
    });

  // The sort is stable, so overloads keep their order.
  const nameOf = (node) => (node.name ?? node.declarationList.declarations[0].name).text;
  const declarations = [...statements]
    .sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)))
    .map(print);
  const parts = [...lists, [...imports].sort().join("\n"), ...declarations];
  return `// Written by \`pnpm api\`.\n\n${parts.filter(Boolean).join("\n\n")}\n`;
}

/** The text of each library's snapshot, by the name of its folder. */
export function snapshots() {
  const owners = new Set(publicEntries.map(({ owner }) => owner));
  return new Map([...owners].map((owner) => [owner, snapshot(owner)]));
}
