import { parseArgs } from "node:util";
import { ROUND_CALLS, type Round } from "./round";

export const USAGE = `Usage: simulate:virtual [--seed N] [--calls M] [--seeds K] [--round R] [--call C] [--no-claim]

  --seed N    The first seed. Default 1.
  --calls M   Calls for each seed, made in rounds of ${ROUND_CALLS}. Default 2000.
  --seeds K   Runs the seeds N to N+K-1. Default 1.
  --round R   Runs only this round of each seed, counting from 0.
  --call C    Prints the history of this call of the round, whether or not it broke a promise.
  --no-claim  Gives every request the lease on its payment. The run must then fail.`;

export interface Flags {
  rounds(): Iterable<Round>;
  call: number | undefined;
  help: boolean;
  replayCommand(round: Round, call: number | undefined): string;
}

/** Throws an error whose message is for the user. */
export function readFlags(args: string[]): Flags {
  const text = { type: "string" } as const;
  const flag = { type: "boolean" } as const;
  const { values } = parseArgs({
    args: args.filter((arg) => arg !== "--"),
    options: { seed: text, seeds: text, calls: text, round: text, call: text, "no-claim": flag, help: flag },
  });
  function whole(name: "seed" | "seeds" | "calls" | "round" | "call", least: number, most = 1e15) {
    const value = values[name];
    if (value === undefined) return undefined;
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    const range = most === 1e15 ? `${least} or more` : `from ${least} to ${most}`;
    throw new Error(`--${name} takes a whole number, ${range}. It got ${JSON.stringify(value)}.`);
  }
  const first = whole("seed", 0) ?? 1;
  const seeds = whole("seeds", 1) ?? 1;
  const calls = whole("calls", 1) ?? 2000;
  const lastRound = Math.ceil(calls / ROUND_CALLS) - 1;
  const callsIn = (round: number): number => Math.min(ROUND_CALLS, calls - round * ROUND_CALLS);
  const only = whole("round", 0, lastRound);
  const call = whole("call", 0, callsIn(only ?? 0) - 1);
  if (call !== undefined && only === undefined) throw new Error("--call needs --round.");
  const hasClaim = !values["no-claim"];

  return {
    call,
    help: values.help === true,
    *rounds() {
      for (let seed = first; seed < first + seeds; seed++) {
        for (let round = only ?? 0; round <= (only ?? lastRound); round++)
          yield { seed, round, calls: callsIn(round), hasClaim };
      }
    },
    replayCommand: ({ seed, round }, shown) =>
      `npx -y pnpm@10 simulate:virtual --seed ${seed} --calls ${calls} --round ${round}` +
      `${shown === undefined ? "" : ` --call ${shown}`}${hasClaim ? "" : " --no-claim"}`,
  };
}
