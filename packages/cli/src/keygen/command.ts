import { type Command, text, toggle } from "../command";
import { lazily } from "../output/failure";

export const keygenCommand: Command = {
  summary: "Make an EVM, Solana or RSA key",
  help: `Usage: tollway keygen evm|solana|rsa [options]

  evm     A wallet's key, in hex
  solana  A wallet's key: base58 when printed, and in a file the JSON list that Solana's own tools read
  rsa     An RSA-2048 pair in PEM, for encrypted resources

  -o, --out FILE  Write the secret here, with mode 600, and print only the address. An RSA public key goes
                  to FILE.pub. No file is ever overwritten
  --json          Print JSON

Without --out, the secret goes to stdout and the address or public key to stderr.

Exit codes: 0 done; 1 failure, such as a file that exists; 2 wrong usage.`,
  flags: { out: { ...text, short: "o" }, json: toggle },
  takesArguments: true,
  run: lazily(async () => (await import("./run")).runKeygen),
};
