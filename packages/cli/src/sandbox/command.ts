import { type Command, text, toggle } from "../command";
import { lazily } from "../output/failure";

export const sandboxCommand: Command = {
  summary: "Run local EVM and Solana chains and a facilitator, and print a .env for them",
  help: `Usage: tollway sandbox [options] > .env

Runs both chains and a facilitator on 127.0.0.1 until it gets a signal. Once they are ready it prints
their URLs and funded keys as a .env, which every other command reads. Notes go to stderr.
Each run has new chains and new keys. Tollway refuses those keys anywhere but on this machine.

  --port N         The facilitator's. Default: a free port
  --evm-port N     Default: a free port
  --solana-port N  Default: a free port. Subscriptions take the next one up
  --json           Print the same variables as JSON

Exit codes: 0 stopped by a signal; 1 could not start; 2 wrong usage.`,
  flags: { port: text, "evm-port": text, "solana-port": text, json: toggle },
  run: lazily(async () => (await import("./run")).runSandbox),
};
