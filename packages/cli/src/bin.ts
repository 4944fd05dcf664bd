#!/usr/bin/env node
import { X402Error } from "@tollway/core";
import { main } from "./main";

// An exit, unlike death by signal, lets the sandbox stop its chain.
for (const [signal, code] of [
  ["SIGINT", 130],
  ["SIGTERM", 143],
] as const)
  process.once(signal, () => process.exit(code));

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof X402Error ? `tollway: ${error.message}` : error);
  process.exitCode = 1;
}
