// Usage: pnpm bench [names…]. With PROFILE=folder, Tollway's processes write CPU profiles there.
import { cpus } from "node:os";
import { startEvmSandbox, startSvmSandbox } from "@tollway/sandbox";
import { stopAll } from "./process.mjs";

const benchmarks = {
  "verify-evm": async (evm) => (await import("./verify.mjs")).verify("evm", evm, report),
  async "verify-solana"() {
    const svm = await startSvmSandbox();
    await (await import("./verify.mjs")).verify("svm", svm, report).finally(svm.stop);
  },
  challenge: async (evm) => (await import("./challenge.mjs")).challenge(evm, report),
  paid: async (evm) => (await import("./paid.mjs")).paid(evm, report),
  gate: async (evm) => (await import("./gate.mjs")).gate(evm, report),
  size: async () => (await import("./size.mjs")).size(report),
  memory: async (evm) => (await import("./memory.mjs")).memory(evm, report),
};

const print = (...cells) => process.stdout.write(`| ${cells.join(" | ")} |\n`);
const show = (value, unit) => `${value.toLocaleString("en", { maximumSignificantDigits: 3 })} ${unit}`.trim();

function compare(ratioOf, holds, words) {
  return (name, unit, ours, other, otherName, target) => {
    const ratio = ratioOf(ours, other);
    print(
      name,
      show(ours, unit),
      `${show(other, unit)} (${otherName})`,
      words(ratio.toFixed(2)),
      ...(target ? [words(target), holds(ratio, target) ? "yes" : "**no**"] : ["", ""]),
    );
  };
}

const report = {
  less: compare(
    (ours, other) => other / ours,
    (ratio, target) => ratio >= target,
    (ratio) => `${ratio}× less`,
  ),
  more: compare(
    (ours, other) => ours / other,
    (ratio, target) => ratio >= target,
    (ratio) => `${ratio}×`,
  ),
  within: compare(
    (ours, other) => ours / other,
    (ratio, target) => ratio <= target,
    (ratio) => `${ratio}×`,
  ),
  near: compare(
    (ours, other) => Math.max(ours / other, other / ours),
    (ratio, target) => ratio <= target,
    (ratio) => `${ratio}× apart`,
  ),
  atMost(name, unit, ours, target, [other, otherName] = []) {
    const against = otherName ? `${show(other, unit)} (${otherName})` : "";
    print(name, show(ours, unit), against, "", `≤ ${show(target, unit)}`, ours <= target ? "yes" : "**no**");
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
const unknown = names.find((name) => !Object.hasOwn(benchmarks, name));
if (unknown)
  throw new Error(`There is no benchmark "${unknown}". These are: ${Object.keys(benchmarks).join(", ")}.`);

process.stdout.write(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n\n`);
print("Work", "Tollway", "Against", "Ratio", "Target", "Holds");
print(...Array(6).fill("---"));
for (const name of names) {
  const evm = await startEvmSandbox();
  try {
    await benchmarks[name](evm);
  } finally {
    await stopAll();
    await evm.stop();
  }
}
process.exit();
