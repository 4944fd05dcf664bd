#!/usr/bin/env node
import { X402Error } from "@tollway/core";
import { main } from "./main";

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof X402Error ? `tollway: ${error.message}` : error);
  process.exitCode = 1;
}
