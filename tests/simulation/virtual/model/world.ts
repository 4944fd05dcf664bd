import { Clock } from "./clock";
import { Faults } from "./faults";
import { Random } from "./random";
import { Trace } from "./trace";

export type Settings = ReturnType<typeof chooseSettings>;

/** What every part of one round shares. */
export interface World {
  clock: Clock;
  random: Random;
  trace: Trace;
  faults: Faults;
  settings: Settings;
}

export function createWorld(seed: string, keepsLines: boolean): World {
  const clock = new Clock();
  const random = new Random(seed);
  const trace = new Trace(clock, keepsLines);
  return { clock, random, trace, faults: new Faults(random, trace), settings: chooseSettings(random) };
}

function chooseSettings(random: Random) {
  // The last pair is the default.
  const [leaseMs, recoveryMs] = random.pick([
    [6000, 600_000],
    [15_000, 600_000],
    [30_000, 1_200_000],
    [30_000, 3_600_000],
  ] as const);
  return {
    leaseMs,
    recoveryMs,
    maxTimeoutSeconds: random.pick([30, 60, 300]),
    maxOwedCents: random.pick([2, 5, 100]),
    maxUnpaidRuns: random.pick([3, 10, 1000, 1000]),
    facilitatorLeaseMs: leaseMs / 2,
    facilitatorTimeoutMs: random.pick([5000, 30_000]),
    /** How long a proxy waits for a head before it answers 504. */
    gatewayTimeoutMs: random.pick([8000, 20_000, 60_000]),
    blockMs: random.pick([200, 1000, 2000]),
    confirmTimeoutMs: random.pick([3000, 20_000]),
    storeLatencyMs: random.pick([1, 5, 30]),
    /** The mean time between two calls. */
    callGapMs: random.pick([100, 400, 1500]),
  };
}
