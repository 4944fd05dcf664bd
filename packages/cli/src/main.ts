import { parseArgs } from "node:util";
import { quote } from "@tollway/core/internal/data";
import { balanceCommand } from "./balance/command";
import { type Command, type Flags, text, texts, toggle } from "./command";
import { decodeCommand } from "./decode/command";
import { EXIT } from "./exit";
import { FACILITATOR_HELP } from "./facilitator/help";
import { inspectCommand } from "./inspect/command";
import { keygenCommand } from "./keygen/command";
import { KEYS_HELP } from "./keys/help";
import { printableText } from "./output/printable";
import { payCommand } from "./pay/command";
import { paymentsCommand } from "./payments/command";
import { proxyCommand } from "./proxy/command";
import { sandboxCommand } from "./sandbox/command";
import { UsageError } from "./usage-error";
import { verifyCommand } from "./verify/command";

const commands: Readonly<Record<string, Command>> = {
  demo: {
    summary: "Pay for a request on local EVM and Solana chains, and show each step",
    flags: {},
    run: async () => (await import("./demo")).demo(console.log),
  },
  sandbox: sandboxCommand,
  inspect: inspectCommand,
  pay: payCommand,
  decode: decodeCommand,
  verify: verifyCommand,
  balance: balanceCommand,
  payments: paymentsCommand,
  keygen: keygenCommand,
  facilitator: {
    summary: "Run a facilitator",
    help: FACILITATOR_HELP,
    flags: { config: text, dotenv: text, port: text, host: text, public: toggle, check: toggle },
    run: async (flags) => (await import("./facilitator/run")).runFacilitator(flags),
  },
  proxy: proxyCommand,
  keys: {
    summary: "Create, list, change and revoke API keys",
    help: KEYS_HELP,
    flags: {
      "redis-url": text,
      database: text,
      "router-layout": toggle,
      json: toggle,
      dotenv: text,
      "rate-limit": text,
      limit: texts,
      tier: text,
      scope: texts,
      "expires-at": text,
      key: text,
      owner: text,
      active: text,
    },
    takesArguments: true,
    run: async (flags, args) => (await import("./keys/run")).runKeys(flags, args),
  },
};

const HELP = `Usage: tollway <command> [--help]

${Object.entries(commands)
  .map(([name, { summary }]) => `  ${name.padEnd(14)}${summary}`)
  .join("\n")}

Exit codes: 0 done; 1 failure; 2 wrong usage; 3 the answer is no; 4 a payment's outcome is unknown;
5 an HTTP error; 130 interrupted. Each command's help says which it uses.`;

/** Resolves to the exit code. */
export async function main([name = "help", ...args]: readonly string[]): Promise<number> {
  if (["help", "--help", "-h"].includes(name)) {
    const [topic] = args;
    if (name === "help" && topic !== undefined && Object.hasOwn(commands, topic))
      return main([topic, "--help"]);
    console.log(HELP);
    return 0;
  }
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!command) return usageError(`there is no command ${quote(name)}.`, HELP);

  const help = command.help ?? `Usage: tollway ${name}\n\n${command.summary}.`;
  try {
    const { values, positionals } = parse(name, command, args);
    if (!values.help) return (await command.run(values, positionals)) ?? 0;
    console.log(help);
    return 0;
  } catch (error) {
    if (error instanceof UsageError) return usageError(error.message, help);
    throw error;
  }
}

function parse(
  name: string,
  { flags, takesArguments }: Command,
  args: string[],
): { values: Flags; positionals: string[] } {
  try {
    return parseArgs({
      args,
      options: { ...flags, help: { ...toggle, short: "h" } },
      allowPositionals: takesArguments === true,
    });
  } catch (error) {
    // A stray argument could be a key, so only what looks like an option's name is repeated.
    const option = /^[^']*'(--?[a-z][a-z-]{0,23})[' ,]/.exec(String(error))?.[1];
    if (option) throw new UsageError(`${option} is unknown, or lacks its value.`);
    throw new UsageError(takesArguments ? "an option is unknown." : `${name} takes only options.`);
  }
}

function usageError(problem: string, help: string): number {
  console.error(`tollway: ${printableText(problem)}\n\n${help}`);
  return EXIT.usage;
}
