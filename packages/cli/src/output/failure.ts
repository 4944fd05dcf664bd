import { X402Error } from "@tollway/core";
import type { Flags } from "../command";
import { EXIT } from "../exit";
import { note } from "./print";

export function reportError(flags: Flags, code: string, message: string, more: object = {}): void {
  note(flags.json ? JSON.stringify({ error: { code, message, ...more } }) : `tollway: ${message}`);
}

type Run = (flags: Flags, args: readonly string[]) => Promise<number>;

/** A command's `run` that loads its code when called, and turns a foreseen error into a message and an exit code. */
export function lazily(load: () => Promise<Run>): Run {
  return async (flags, args) => {
    try {
      return await (await load())(flags, args);
    } catch (error) {
      if (!(error instanceof X402Error)) throw error;
      reportError(flags, error.code, error.message);
      return EXIT.failure;
    }
  };
}
