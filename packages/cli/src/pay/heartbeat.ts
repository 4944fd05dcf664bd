import { statSync, utimesSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

// A run that is still at work blocks nobody, and one that was killed must. A process id cannot tell them apart:
// ids are reused, and containers that share a folder each have their own.
const BEAT_MS = 250;
const SILENCE_MS = 3000;

const isSending = (path: string): boolean => /\.sending-\d+\.json$/.test(path);
const touchedAt = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/** Touches the file until the function that it returns is called. */
export function startHeartbeat(path: string): () => void {
  const timer = setInterval(() => {
    try {
      utimesSync(path, new Date(), new Date());
    } catch {
      // The file has gone, or will look left open. Neither can cause a second payment.
    }
  }, BEAT_MS).unref();
  return () => clearInterval(timer);
}

/** A recent time proves nothing just after a crash, so a file counts as in flight only once it is seen to change. */
export async function findLeftOpen(list: () => string[]): Promise<string | undefined> {
  const unproven = new Map(list().map((path) => [path, touchedAt(path)]));
  for (let waitedMs = 0; ; waitedMs += BEAT_MS) {
    for (const [path, time] of unproven) {
      if (time === undefined || touchedAt(path) !== time) unproven.delete(path);
      else if (Math.max(waitedMs, Date.now() - time) >= SILENCE_MS) return path;
    }
    // Listed again, since a run that gives up renames its file.
    const kept = list().find((path) => !isSending(path));
    if (kept || unproven.size === 0) return kept;
    await sleep(BEAT_MS);
  }
}

/** One that was kept on purpose, or else the one that has been silent for longest. */
export function likeliestLeftOpen(paths: string[]): string | undefined {
  const oldestFirst = paths
    .map((path) => ({ path, time: touchedAt(path) ?? Number.MAX_VALUE }))
    .sort((one, other) => one.time - other.time);
  return paths.find((path) => !isSending(path)) ?? oldestFirst[0]?.path;
}
