#!/usr/bin/env node
import { inspect } from "node:util";
import { X402Error } from "@tollway/core";
import { EXIT } from "./exit";
import { main } from "./main";
import { printableText } from "./output/printable";

// Each write hears of its own failure. Unheard, this event would make a crash of a closed pipe.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(printableText(error instanceof X402Error ? `tollway: ${error.message}` : inspect(error)));
  process.exitCode = EXIT.failure;
}
