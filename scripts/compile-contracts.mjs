// Compiles the sandbox's own contracts. The output is committed, so that users need no compiler.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const SOURCES = new URL("../packages/sandbox/contracts/", import.meta.url);
const OUTPUT = new URL("../packages/sandbox/src/evm/compiled.json", import.meta.url);

/** Maps each deployable contract's name to its `abi` and runtime `code`. */
export function compile(sources = readSources()) {
  const solc = createRequire(new URL("../tests/package.json", import.meta.url))("solc");
  const settings = {
    viaIR: true,
    optimizer: { enabled: true },
    evmVersion: "cancun",
    // The metadata hash would change with every comment.
    metadata: { appendCBOR: false },
    outputSelection: { "*": { "*": ["abi", "evm.deployedBytecode.object"] } },
  };
  const { errors = [], contracts } = JSON.parse(
    solc.compile(JSON.stringify({ language: "Solidity", sources, settings })),
  );
  const failures = errors.filter(({ severity }) => severity === "error");
  if (failures.length > 0) throw new Error(failures.map((error) => error.formattedMessage).join("\n"));
  return Object.fromEntries(
    Object.values(contracts)
      .flatMap(Object.entries)
      .map(([name, { abi, evm }]) => [name, { abi, code: `0x${evm.deployedBytecode.object}` }])
      .filter(([, { code }]) => code !== "0x"),
  );
}

export function runtimeCodes(contracts) {
  return Object.fromEntries(Object.entries(contracts).map(([name, { code }]) => [name, code]));
}

function readSources() {
  return Object.fromEntries(
    readdirSync(SOURCES).map((file) => [file, { content: readFileSync(new URL(file, SOURCES), "utf8") }]),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(OUTPUT, `${JSON.stringify(runtimeCodes(compile()), null, 2)}\n`);
}
