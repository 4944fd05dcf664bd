import { quote } from "@tollway/core/internal";

const HELP = `Usage: tollway <command>

Commands:
  demo    Pay for a request on local EVM and Solana chains, and show each step

Options:
  -h, --help    Show this help`;

const USAGE_ERROR = 2;

/** Resolves to the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  const [command, ...rest] = args;
  if (command === undefined || command === "help" || args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return 0;
  }
  if (command !== "demo" || rest.length > 0) {
    const problem =
      command === "demo"
        ? `demo takes no argument ${quote(rest[0])}`
        : `there is no command ${quote(command)}`;
    console.error(`tollway: ${problem}.\n\n${HELP}`);
    return USAGE_ERROR;
  }
  const { demo } = await import("./demo");
  await demo(console.log);
  return 0;
}
