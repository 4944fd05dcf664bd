import { type Command, toggle } from "../command";
import { lazily } from "../output/failure";
import { REQUEST_FLAGS, REQUEST_HELP } from "../request-flags";

export const inspectCommand: Command = {
  summary: "Explain what a URL charges, without paying",
  help: `Usage: tollway inspect URL [options]

Makes the request with no payment, and explains the 402 in whatever dialect it comes. It needs no key.
A URL that is free carries the request out, as it would for curl.

${REQUEST_HELP}
  --max-time SECONDS    Default 30
  --json                Print JSON

Exit codes: 0 it asks for payment; 1 failure; 2 wrong usage; 3 it does not ask for an x402 payment.`,
  flags: { ...REQUEST_FLAGS, json: toggle },
  takesArguments: true,
  run: lazily(async () => (await import("./run")).runInspect),
};
