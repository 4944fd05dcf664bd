import { answersWithContent, type Evidence, gatherEvidence, runOf } from "./checks/evidence";
import { MAX_RUNS, MAX_STARTS } from "./checks/handlers";
import { type Breach, findBreaches } from "./checks/index";
import type { Facts } from "./facts";
import { Tally } from "./model/faults";
import { controlGlobals } from "./model/globals";
import type { Line } from "./model/trace";
import { createWorld, type Settings } from "./model/world";
import { System } from "./system";

/** A seed's calls are made in rounds. Each has a fresh system and its own fault rates, so memory stays bounded. */
export const ROUND_CALLS = 250;

export interface Round {
  seed: number;
  round: number;
  calls: number;
  hasClaim: boolean;
}

export interface RoundResult {
  digest: string;
  breaches: Breach[];
  faults: Tally;
  ledger: Tally;
  outcomes: Tally;
  settings: Settings;
  facts: Facts;
  lines: Line[];
}

export async function runRound(
  { seed, round, calls, hasClaim }: Round,
  keepsLines = false,
): Promise<RoundResult> {
  const world = createWorld(`${seed}/${round}`, keepsLines);
  const { clock, trace, faults, settings } = world;
  const system = new System(world, hasClaim);
  const { facts } = system;
  const onEscape = (error: unknown): void => void facts.escaped.push(error);
  controlGlobals(world, system.network);
  process.on("unhandledRejection", onEscape).on("uncaughtException", onEscape);
  try {
    const evidence = await clock.run(() => system.run(calls).then(() => gatherEvidence(system)));
    return {
      digest: trace.digest(),
      breaches: findBreaches(evidence),
      faults: faults.struck,
      ledger: countStates(evidence),
      outcomes: countOutcomes(evidence),
      settings,
      facts,
      lines: trace.lines,
    };
  } finally {
    process.off("unhandledRejection", onEscape).off("uncaughtException", onEscape);
  }
}

function countStates({ ledger }: Evidence): Tally {
  const tally = new Tally();
  for (const { state, partial, closed } of ledger.values())
    tally.add(`${state}${partial ? ", partial" : ""}${closed ? ", closed" : ""}`);
  return tally;
}

/** Shows which paths and limits the round has reached. */
function countOutcomes({ facts, payments }: Evidence): Tally {
  const tally = new Tally();
  for (const { content, route } of facts.calls)
    tally.add(content ? `served by /${route.name}` : "not served");
  for (const payment of payments) {
    const { charge, runs, requests, reports, call } = payment;
    const answers = answersWithContent(payment);
    const reached = {
      signed: true,
      charged: charge,
      "recovered from the store": answers.some(({ run }) => !run),
      "run again": new Set(answers.map(runOf)).size >= MAX_RUNS,
      "started five times": runs.length >= MAX_STARTS && charge,
      "settled first, past maxOwed":
        call.route.settle === "background" &&
        answers[0]?.run &&
        answers[0].answer.at > (charge?.at ?? Infinity),
      "put off for reserved funds": requests.some(({ connection }) =>
        connection.written.includes("FUNDS_RESERVED"),
      ),
      "refused for unpaid runs": requests.some(({ answer }) => answer?.status === 429),
      "declined for unpaid responses": requests.some(({ answer }) => answer?.status === 403),
      "charged its maximum": call.route.isMetered && charge?.amount === payment.amount,
    };
    for (const [name, isReached] of Object.entries(reached)) if (isReached) tally.add(name);
    for (const state of new Set(reports.map(({ entry }) => entry.state))) tally.add(`reported as ${state}`);
  }
  return tally;
}
