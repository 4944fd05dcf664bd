import { type Command, text, toggle } from "../command";
import { lazily } from "../output/failure";

export const verifyCommand: Command = {
  summary: "Check a payment against requirements, and move no money",
  help: `Usage: tollway verify PAYLOAD --requirements REQUIREMENTS [options]

Each is a header's value, JSON, a file's path, or "-" for stdin. The requirements are one offer, or a
whole challenge. It needs no key, and settles nothing.

  --facilitator URL  Ask this facilitator, which gets to see the payment
  --rpc-url URL      Make the facilitator's checks here, against this node
  --dotenv FILE      In place of ./.env
  --json             Print JSON

With neither, it uses TOLLWAY_FACILITATOR_URL, or TOLLWAY_RPC_URL_<NETWORK>, or the network's public node.
A facilitator's API key goes in TOLLWAY_FACILITATOR_API_KEY.

Exit codes: 0 valid; 1 could not be checked; 2 wrong usage; 3 not valid.`,
  flags: { requirements: text, facilitator: text, "rpc-url": text, dotenv: text, json: toggle },
  takesArguments: true,
  run: lazily(async () => (await import("./run")).runVerify),
};
