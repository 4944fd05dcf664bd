import { parseArgs } from "node:util";
import { burst } from "./burst.mjs";

const { values } = parseArgs({
  options: { payers: { type: "string", default: "1000" }, kill: { type: "boolean" } },
});
if (!/^[1-9]\d{0,3}$/.test(values.payers)) throw new Error("--payers takes a whole number from 1 to 9999.");

process.stdout.write(
  `${JSON.stringify(await burst({ payers: Number(values.payers), kill: values.kill }), null, 2)}\n`,
);
