import { packages } from "./scripts/workspace.mjs";

// From the bottom up. A package imports only from the rows before its own.
const ORDER = [
  ["core"],
  ["store", "evm", "svm", "keystore", "client", "sign-in", "sandbox"],
  ["server", "facilitator", "langgraph"],
  ["express", "hono", "fastify", "next", "mcp", "checkout"],
  ["cli"],
];

for (const { name } of packages)
  if (!ORDER.flat().includes(name)) throw new Error(`Give packages/${name} a row in ORDER.`);

const oneOf = (names) => `^packages/(${names.join("|")})/`;
const TEST = "\\.test\\.ts$";
const CLI = "^packages/cli/src";

const rules = [
  {
    name: "no-circles",
    comment: "Move what both files need into a third, or into the lower of the two.",
    from: {},
    to: { circular: true },
  },
  ...ORDER.map((row, at) => ({
    name: "package-order",
    comment: "A package imports only from those below it.",
    from: { path: oneOf(row) },
    to: { path: oneOf(ORDER.slice(at).flat()), pathNot: "^packages/$1/" },
  })),
  {
    name: "entry-points-only",
    comment: "Import another package by its name. The paths in tsconfig.json list the entry points.",
    from: { path: "^packages/([^/]+)/" },
    to: { path: "^packages/", pathNot: "^packages/$1/", dependencyTypesNot: ["aliased-tsconfig"] },
  },
  {
    name: "no-unresolved",
    comment: "The other rules cannot judge an import that leads nowhere.",
    from: {},
    to: { path: "^(\\.|@tollway/)", couldNotResolve: true },
  },
  {
    name: "no-tests-in-source",
    from: { pathNot: TEST },
    to: { path: ["^tests/", TEST] },
  },
  {
    name: "proxy-only-from-main",
    comment: "The proxy is a product of its own. Only the table of commands knows of it.",
    from: { pathNot: [`${CLI}/proxy/`, `${CLI}/main\\.ts$`] },
    to: { path: `${CLI}/proxy/` },
  },
  {
    name: "proxy-uses-no-other-command",
    comment: "What commands share is in input/, output/, service/ and the top of src/.",
    from: { path: `${CLI}/proxy/`, pathNot: TEST },
    to: { path: `${CLI}/[^/]+/`, pathNot: `${CLI}/(proxy|input|output|service)/` },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    tsConfig: { fileName: "tsconfig.json" },
    // Imports of types count too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: ["node_modules", "^tests/"] },
  },
};
