import { parseArgs } from "node:util";
import { simulate } from "./simulate.mjs";

const { values } = parseArgs({
  options: {
    calls: { type: "string", default: "10000" },
    seed: { type: "string", default: "402" },
    "no-claim": { type: "boolean" },
  },
});
if (!/^[1-9]\d{0,4}$/.test(values.calls)) throw new Error("--calls takes a whole number from 1 to 99999.");

const startedAt = Date.now();
const result = await simulate({ calls: Number(values.calls), seed: values.seed, claim: !values["no-claim"] });
const faults = Object.fromEntries(Object.entries(result.faults).sort());
process.stdout.write(
  `${JSON.stringify({ ...result, faults, seconds: Math.round((Date.now() - startedAt) / 1000) }, null, 2)}\n`,
);
process.exit(result.violations.length > 0 ? 1 : 0);
