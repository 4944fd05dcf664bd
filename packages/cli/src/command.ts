import type { ParseArgsConfig } from "node:util";

export type Flags = Record<string, unknown>;

export interface Command {
  summary: string;
  help?: string;
  flags: NonNullable<ParseArgsConfig["options"]>;
  takesArguments?: boolean;
  /** Imports lazily, so that one command does not load another's chains. It may resolve to an exit code. */
  run(flags: Flags, args: readonly string[]): Promise<number> | Promise<void>;
}

export const text = { type: "string" } as const;
export const texts = { type: "string", multiple: true } as const;
export const toggle = { type: "boolean" } as const;
