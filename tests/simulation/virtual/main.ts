import { createHash } from "node:crypto";
import { type Flags, readFlags, USAGE } from "./flags";
import { historyOf } from "./history";
import { Tally } from "./model/faults";
import { runRound } from "./round";

const print = (...lines: string[]): void => void process.stdout.write(`${lines.join("\n")}\n`);

/** Resolves to the exit code: 1 for a violation, and 2 for bad flags. */
export async function main(args: string[]): Promise<number> {
  let flags: Flags;
  try {
    flags = readFlags(args);
  } catch (error) {
    process.stderr.write(`${(error as Error).message}\n\n${USAGE}\n`);
    return 2;
  }
  if (!flags.help) return simulate(flags);
  print(USAGE);
  return 0;
}

async function simulate(flags: Flags): Promise<number> {
  const [faults, outcomes, ledger] = [new Tally(), new Tally(), new Tally()];
  const [excused, violations] = [new Tally(), new Tally()];
  const hash = createHash("sha256");
  const cpuBefore = process.cpuUsage();
  let calls = 0;

  for (const round of flags.rounds()) {
    const result = await runRound(round);
    hash.update(result.digest);
    calls += round.calls;
    faults.addAll(result.faults);
    outcomes.addAll(result.outcomes);
    ledger.addAll(result.ledger);
    for (const { name, call, isExcused } of result.breaches) {
      // The run goes on. It prints the first violation of each kind, and one history.
      if (!isExcused && !violations.counts.has(name)) {
        print(`VIOLATION ${name}`, `  replay: ${flags.replayCommand(round, call)}`);
        if (violations.counts.size === 0 && call !== undefined && flags.call === undefined)
          print(...(await historyOf(round, call)), "");
      }
      (isExcused ? excused : violations).add(name);
    }
    if (flags.call !== undefined) print(...(await historyOf(round, flags.call)));
  }

  for (const [title, { counts }] of Object.entries({
    faults,
    outcomes,
    ledger,
    "allowed by docs/guarantees.md": excused,
    violations,
  })) {
    const rows = [...counts.keys()].sort().map((name) => `${String(counts.get(name)).padStart(9)}  ${name}`);
    if (rows.length > 0) print("", title, ...rows);
  }
  const { user, system } = process.cpuUsage(cpuBefore);
  const total = [...violations.counts.values()].reduce((sum, count) => sum + count, 0);
  print("", `${((user + system) / 1000 / calls).toFixed(2)} ms of CPU a call`);
  print(`${calls} calls, ${total} violations, trace ${hash.digest("hex")}`);
  return total > 0 ? 1 : 0;
}
