import { readdirSync, readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { BIN, openTerminal } from "./terminal.mjs";

// These run what `pnpm build` made. Add to the lists at each release, and take nothing out.

const REQUEST = "--request= -X= --header= -H= --data= -d= --max-time=";
/** A flag that takes a value ends in "=". */
const FLAGS = {
  demo: "-h",
  sandbox: "--port= --evm-port= --solana-port= --json",
  inspect: `${REQUEST} --json`,
  pay: `${REQUEST} --output= -o= --include -i --json --max= --network= --token= --max-units= --attempts= --resend
    --key-file= --dotenv=`,
  decode: "--json",
  verify: "--requirements= --facilitator= --rpc-url= --dotenv= --json",
  balance: "--network= --token= --rpc-url= --dotenv= --json",
  payments: `--state= --unresolved --network= --payer= --route= --since= --before= --limit= --json --csv --out= -o=
    --database= --redis-url= --prefix= --dotenv=`,
  keygen: "--out= -o= --json",
  facilitator: "--config= --dotenv= --port= --host= --public --check",
  proxy: `--upstream= --ws-upstream= --timeout-ms= --price= --key-only --route= --pay-to= --facilitator= --free-quota=
    --top-up= --admin= --status= --checkout --redis-url= --database= --router-layout --host= --port= --ws-port=
    --metrics-port= --public-url= --trusted-proxies= --cors= --error-format= --log-level= --config= --dotenv= --check
    --json`,
  keys: `--redis-url= --database= --router-layout --json --dotenv= --rate-limit= --limit= --tier= --scope=
    --expires-at= --key= --owner= --active=`,
};

const terminal = () => openTerminal({ tollway: { bin: BIN }, atEnd: onTestFinished });

// The flags are parsed before --help is acted on, and one that is unknown or of the other kind exits with 2.
test.each(Object.entries(FLAGS))("tollway %s takes its released flags", async (command, flags) => {
  const args = flags.split(/\s+/).map((flag) => flag.replace(/^(-\w)=$/, "$1value").replace(/=$/, "=value"));
  expect(await terminal().run(command, ...args, "--help")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`Usage: tollway ${command}`),
  });
});

test("the tollway package has a subpath for each released entry point", () => {
  const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
  const released = readdirSync(new URL("../../api/released", import.meta.url), { recursive: true })
    .filter((file) => file.endsWith(".d.ts"))
    .flatMap((file) => [...read(`api/released/${file}`).matchAll(/declare module "@tollway\/(.+)"/g)])
    .map(([, subpath]) => `./${subpath}`);
  expect(released).toContain("./evm/client");
  expect(Object.keys(JSON.parse(read("package.json")).exports)).toEqual(
    expect.arrayContaining([".", ...released]),
  );
});
