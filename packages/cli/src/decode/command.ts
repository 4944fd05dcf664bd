import { type Command, toggle } from "../command";
import { lazily } from "../output/failure";

export const decodeCommand: Command = {
  summary: "Show what a challenge, payment or receipt holds",
  help: `Usage: tollway decode [VALUE] [--json]

VALUE is a header's value, the whole header line, JSON, or the path of a file that holds one of these.
With no VALUE, or "-", it reads stdin. It checks no signature, and uses no network.

  --json  Print { kind, dialect, message }

  curl -si URL | tollway decode

Exit codes: 0 decoded; 1 not base64 or JSON; 2 wrong usage; 3 JSON, which is shown, but not a valid message.`,
  flags: { json: toggle },
  takesArguments: true,
  run: lazily(async () => (await import("./run")).runDecode),
};
