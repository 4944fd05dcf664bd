// Type-checks every TypeScript and JavaScript block in the manual against the packages' source.
// A block may use what an earlier one on its page imported or declared, and the names in the prelude. Nothing opts out.
// With paths as arguments, it checks only those pages.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("..", import.meta.url)).replaceAll("\\", "/");
// Samples exist only in memory. They are placed here to find the frameworks that the tests install.
const FOLDER = `${root}tests/samples`;
const PRELUDE = `${FOLDER}/prelude.ts`;
const EXTENSIONS = {
  ts: "ts",
  typescript: "ts",
  tsx: "tsx",
  js: "js",
  javascript: "js",
  mjs: "js",
  cjs: "js",
  jsx: "jsx",
};
const FENCED = /^([ \t>]*)(`{3,}|~{3,})[ \t]*(\w*).*\n([\s\S]*?)^[ \t>]*\2[ \t]*$/gm;

// Each of these must be rejected, or the check has stopped checking.
const CANARIES = Object.entries({
  "a misspelt option":
    'import { wrapFetch } from "@tollway/client"; wrapFetch(fetch, { wallets, maxPerRequests: "$1" });',
  "a misspelt option of a prelude's name": 'pay({ price: "$1", descripton: "" });',
  "a wrong import": 'import { wrapFetch } from "@tollway/core";',
  "a wrong module": 'import { evmWallet } from "@tollway/evm/wallet";',
}).flatMap(([what, code]) =>
  ["ts", "js"].map((extension) => ({ page: `${what} in ${extension}`, line: 1, extension, code })),
);

function listPages() {
  const inFolder = (folder, toPath) => readdirSync(join(root, folder)).map(toPath);
  return [
    "README.md",
    ...inFolder("docs", (name) => `docs/${name}`),
    ...inFolder("packages", (name) => `packages/${name}/README.md`),
  ].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));
}

function readBlocks(page) {
  const text = readFileSync(resolve(root, page), "utf8").replaceAll("\r\n", "\n");
  return [...text.matchAll(FENCED)].flatMap(({ 1: margin, 3: language, 4: body, index }) => {
    const extension = EXTENSIONS[language.toLowerCase()];
    const code = margin.includes(">") ? body.replace(/^[ \t>]*>/gm, "") : body;
    return extension ? [{ page, line: text.slice(0, index).split("\n").length + 1, extension, code }] : [];
  });
}

const parse = (name, text) => ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);

function descendants(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendants(child, found));
  return found;
}

/** The prelude's members, by page. */
function preludeMembers(file) {
  const { members } = file.statements.find((statement) => statement.name?.text === "Prelude");
  return new Map(members.map(({ name, type }) => [name.text, type.members]));
}

function boundNames(name) {
  return ts.isIdentifier(name)
    ? [name.text]
    : name.elements.flatMap((part) => (part.name ? boundNames(part.name) : []));
}

/** Each name that a top-level statement binds, with the code that gives it to a later block. */
function bindings(statement, id) {
  if (ts.isImportDeclaration(statement)) {
    const { name, namedBindings, isTypeOnly } = statement.importClause ?? {};
    const named = namedBindings?.elements?.map((part) => [part.name.text, `{ ${part.getText()} }`]);
    return [
      ...(name ? [[name.text, name.text]] : []),
      ...(named ?? (namedBindings ? [[namedBindings.name.text, namedBindings.getText()]] : [])),
    ].map(([local, clause]) => ({
      name: local,
      supply: `import ${isTypeOnly ? "type " : ""}${clause} from ${statement.moduleSpecifier.getText()};`,
    }));
  }
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement))
    return [{ name: statement.name.text, supply: "" }];
  const declared = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  return declared
    .flatMap(({ name }) => (name ? boundNames(name) : []))
    .map((name) => ({
      name,
      isValue: true,
      supply: `import { $${name} } from "./${id}"; let ${name} = $${name};`,
    }));
}

/** Makes a module of each of one page's blocks. What is added goes on the first line and after the last. */
function toModules(blocks, prelude, nextId) {
  const scope = new Map();
  for (const page of ["*", blocks[0]?.page]) {
    for (const { name } of prelude.get(page) ?? [])
      scope.set(name.text, `let ${name.text} = $[${JSON.stringify(page)}].${name.text};`);
  }
  return blocks.map((block) => {
    const id = nextId();
    const fileName = `${FOLDER}/${id}.${block.extension}`;
    const file = parse(fileName, block.code);
    const own = file.statements.flatMap((statement) => bindings(statement, id));
    const mentioned = new Set(
      descendants(file)
        .filter(ts.isIdentifier)
        .map(({ text }) => text),
    );
    for (const { name } of own) mentioned.delete(name);
    const head = [...mentioned].map((name) => scope.get(name) ?? "").join("");
    const exported = new Set(own.filter(({ isValue }) => isValue).map(({ name }) => `${name} as $${name}`));
    for (const { name, supply } of own) scope.set(name, supply);
    const text = `import { prelude as $ } from "./prelude";${head}\n${block.code}\nexport { ${[...exported]} };`;
    return { ...block, fileName, text };
  });
}

function createProgram(modules) {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(
    { ...config, include: [], files: [PRELUDE] },
    ts.sys,
    root,
  );
  // The `tollway` bundle has the same entries under its own name.
  const bundled = Object.entries(options.paths).map(([name, source]) => [name.slice(1), source]);
  const paths = { ...options.paths, ...Object.fromEntries(bundled), tollway: options.paths["@tollway/core"] };
  Object.assign(options, { paths, noEmit: true, allowJs: true, checkJs: true, jsx: ts.JsxEmit.Preserve });

  const texts = new Map(modules.map(({ fileName, text }) => [fileName, text]));
  const host = ts.createCompilerHost(options);
  host.fileExists = (name) => texts.has(name) || ts.sys.fileExists(name);
  host.readFile = (name) => texts.get(name) ?? ts.sys.readFile(name);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  return ts.createProgram([PRELUDE, ...texts.keys()], options, host);
}

/** A file's errors, and whatever in it would hide one, as `[position, message]`. */
function problemsIn(program, file) {
  const problems = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start = 0, messageText }) => [start, ts.flattenDiagnosticMessageText(messageText, "\n")],
  );
  for (const { index, 0: directive } of file.text.matchAll(/@ts-(ignore|nocheck|expect-error)/g))
    problems.push([index, `${directive} is not allowed.`]);
  for (const node of descendants(file)) {
    if (node.kind === ts.SyntaxKind.AnyKeyword) problems.push([node.getStart(file), "`any` checks nothing."]);
    if (ts.isStringLiteral(node) && /^@?tollway\/.*\/internal/.test(node.text))
      problems.push([node.getStart(file), `${node.text} is not public.`]);
  }
  return problems;
}

/** A prelude's name can come to be `any` without saying so, through a type that is derived or no longer resolves. */
function untypedIn(program, file) {
  const checker = program.getTypeChecker();
  return [...preludeMembers(file).values()]
    .flat()
    .filter(({ type }) => checker.getTypeFromTypeNode(type).flags & ts.TypeFlags.Any)
    .map((member) => [member.getStart(file), `${member.name.text} has no type.`]);
}

const given = process.argv.slice(2).map((path) => relative(root, path).replaceAll("\\", "/"));
const pages = given.length > 0 ? given : listPages();
const prelude = preludeMembers(parse(PRELUDE, readFileSync(PRELUDE, "utf8")));
let count = 0;
const nextId = () => `sample-${count++}`;
const samples = pages.flatMap((page) => toModules(readBlocks(page), prelude, nextId));
const canaries = CANARIES.flatMap((block) => toModules([block], prelude, nextId));
const program = createProgram([...samples, ...canaries]);

const failures = [];
function report(page, firstLine, file, problems) {
  for (const [position, message] of problems)
    failures.push(`${page}:${firstLine + file.getLineAndCharacterOfPosition(position).line}: ${message}`);
}

const preludeFile = program.getSourceFile(PRELUDE);
report(relative(root, PRELUDE), 1, preludeFile, [
  ...problemsIn(program, preludeFile),
  ...untypedIn(program, preludeFile),
]);
for (const { page, line, fileName } of samples) {
  const file = program.getSourceFile(fileName);
  report(page, line - 1, file, problemsIn(program, file));
}
for (const { page, fileName } of canaries) {
  if (problemsIn(program, program.getSourceFile(fileName)).length === 0)
    failures.push(`The check missed ${page}.`);
}

for (const failure of failures) console.error(failure);
console.log(`${samples.length} samples on ${pages.length} pages, ${failures.length} errors.`);
process.exitCode = failures.length > 0 ? 1 : 0;
