import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";

/** Throws, with every fault, unless the tarball has a README and the licence, and passes publint and are-the-types-wrong. */
export async function checkTarball(path) {
  const bytes = new Uint8Array(readFileSync(path));
  const contents = createPackageFromTarballData(bytes);
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
  const faults = [
    ...["README.md", "LICENSE"]
      .filter((file) => !contents.fileExists(`/node_modules/${contents.packageName}/${file}`))
      .map((file) => `It has no ${file}.`),
    ...messages.map((message) => `publint: ${formatMessage(message, pkg, { color: false })}`),
    ...(await typeFaults(contents, pkg)),
  ];
  if (faults.length > 0) throw new Error(`${basename(path)}:\n  ${faults.join("\n  ")}`);
}

/** Under node10, node16 from ESM and from CJS, and bundlers. */
async function typeFaults(contents, { exports }) {
  const isLibrary = Object.keys(exports).some((subpath) => subpath !== "./package.json");
  const { types, problems = [] } = await checkPackage(contents);
  if (isLibrary && !types) return ["It has no types."];
  return problems.map(({ kind, ...where }) => `are-the-types-wrong: ${kind} ${JSON.stringify(where)}`);
}
