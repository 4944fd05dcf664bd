import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const COMMAND = fileURLToPath(new URL("run.mjs", import.meta.url));

/** In a process of its own, since it replaces the clock.  */
function simulate(flags: string): Promise<{ code: unknown; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    execFile(process.execPath, [COMMAND, ...flags.split(" ")], (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}

/** The names in one of the tables at the end. */
function table(stdout: string, title: string): string[] {
  const rows = stdout.split("\n\n").find((block) => block.trimStart().startsWith(`${title}\n`)) ?? "";
  return [...rows.matchAll(/^ +\d+ {2}(.+)$/gm)].map(([, name = ""]) => name);
}

function traceOf({ stdout }: { stdout: string }): string | undefined {
  return /trace ([0-9a-f]{64})\n$/.exec(stdout)?.[1];
}

describe("the virtual simulation", () => {
  test("a short run keeps the promises, and reaches each kind of fault and each final state", async () => {
    const { code, stdout, stderr } = await simulate("--seed 1 --seeds 20 --calls 40");
    expect(stderr).toBe("");
    expect([table(stdout, "violations"), code]).toEqual([[], 0]);

    const faults = table(stdout, "faults").join("\n");
    const kinds =
      "lost duplicated delayed broken hung crash pause store RPC transaction drained handler onlooker middleware stalled compressed dearer retried";
    for (const kind of kinds.split(" ")) expect(faults).toContain(kind);
    expect(table(stdout, "ledger")).toEqual(
      expect.arrayContaining(["paid", "failed", "undelivered, closed", "unpaid, closed"]),
    );
    const outcomes = table(stdout, "outcomes");
    expect(outcomes.filter((name) => name.startsWith("served by"))).toHaveLength(8);
    expect(outcomes).toEqual(expect.arrayContaining(["recovered from the store", "run again"]));
  });

  test("a seed gives the same trace in another process, and another seed does not", async () => {
    const runs = await Promise.all([7, 7, 8].map((seed) => simulate(`--seed ${seed} --calls 30`)));
    const [first, again, other] = runs.map(traceOf);
    expect([first, other]).toEqual([expect.any(String), expect.any(String)]);
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  test("without the claim it fails, and prints a call's history and how to replay it", async () => {
    const run = await simulate("--seed 2 --calls 60 --no-claim");
    expect(run.code).toBe(1);
    expect(table(run.stdout, "violations")).toContain("a handler ran twice at once");
    expect(run.stdout).toMatch(
      /replay: .* --seed 2 --calls 60 --round 0 --call \d+ --no-claim\nhistory of call \d+/,
    );
    expect(run.stdout).toMatch(/^ +\d+\.\d{3} s {2}seller-\d starts the handler/m);
    expect(traceOf(run)).toBeDefined();
  });

  test.each([
    ["--calls 0", "--calls takes a whole number, 1 or more."],
    ["--sead 1", "Unknown option '--sead'"],
  ])("%s gets a clear error", async (flags, message) => {
    const { code, stderr } = await simulate(flags);
    expect(code).toBe(2);
    expect(stderr).toContain(message);
  });
});
