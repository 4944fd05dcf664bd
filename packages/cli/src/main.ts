import { type ParseArgsConfig, parseArgs } from "node:util";
import { quote } from "@tollway/core/internal";
import { FACILITATOR_HELP } from "./facilitator/help";

export type Flags = Record<string, unknown>;

interface Command {
  summary: string;
  help?: string;
  flags: NonNullable<ParseArgsConfig["options"]>;
  /** Imports lazily, so that one command does not load another's chains. */
  run(flags: Flags): Promise<void>;
}

const text = { type: "string" } as const;
const toggle = { type: "boolean" } as const;

const commands: Readonly<Record<string, Command>> = {
  demo: {
    summary: "Pay for a request on local EVM and Solana chains, and show each step",
    flags: {},
    run: async () => (await import("./demo")).demo(console.log),
  },
  facilitator: {
    summary: "Run a facilitator",
    help: FACILITATOR_HELP,
    flags: { config: text, dotenv: text, port: text, host: text, public: toggle, check: toggle },
    run: async (flags) => (await import("./facilitator/run")).runFacilitator(flags),
  },
};

const HELP = `Usage: tollway <command> [--help]

${Object.entries(commands)
  .map(([name, { summary }]) => `  ${name.padEnd(14)}${summary}`)
  .join("\n")}`;

const USAGE_ERROR = 2;

/** Resolves to the exit code. */
export async function main([name = "help", ...args]: readonly string[]): Promise<number> {
  if (["help", "--help", "-h"].includes(name)) {
    console.log(HELP);
    return 0;
  }
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!command) return usageError(`there is no command ${quote(name)}.`, HELP);

  const help = command.help ?? `Usage: tollway ${name}\n\n${command.summary}.`;
  let flags: Flags;
  try {
    flags = parseArgs({
      args: [...args],
      options: { ...command.flags, help: { ...toggle, short: "h" } },
    }).values;
  } catch (error) {
    // A stray argument could be a key, so only an option's name is repeated.
    const option = /'(--?[\w-]{1,32})\b/.exec(String(error))?.[1];
    return usageError(
      option ? `${option} is unknown, or lacks its value.` : `${name} takes only options.`,
      help,
    );
  }
  if (flags.help) console.log(help);
  else await command.run(flags);
  return 0;
}

function usageError(problem: string, help: string): number {
  console.error(`tollway: ${problem}\n\n${help}`);
  return USAGE_ERROR;
}
