import { X402Error } from "@tollway/core";
import { formatDollars } from "../dollars";
import type { Settings } from "../settings";
import { SPANS } from "../spend/windows";
import type { AuditEntry, KeyInfo } from "../types";
import { writeAudit } from "./audit";
import { addUsage, type Line, lineName, type Totals } from "./usage";

type Event = Omit<AuditEntry, "at">;

/** Requests' entries wait a second and are written together, so that they cost a request no round trip. */
export interface History {
  /** Writes at once. It never rejects, since what it tells of has happened. */
  write(id: string, event: Event): Promise<void>;
  /** With `spent`, the request counts as usage too. */
  note(key: KeyInfo, event: Event, spent?: bigint): void;
  flush(): Promise<void>;
}

const WAIT_MS = 1000;
const MAX_WAITING = 50_000;
const MAX_ENTRIES_PER_KEY = 1000;
const MAX_REFUSALS_PER_KEY = 10;

export function createHistory({ store, historyMs, report }: Settings): History {
  let audits = new Map<string, AuditEntry[]>();
  let usage = new Map<string, Totals & { line: Line }>();
  let waiting = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let writing = Promise.resolve();

  function flush(): Promise<void> {
    writing = writing.then(async () => {
      const [entries, totals, dropped] = [audits, usage, waiting - MAX_WAITING];
      clearTimeout(timer);
      [audits, usage, waiting, timer] = [new Map(), new Map(), 0, undefined];
      if (dropped > 0)
        report(new X402Error("STORE_UNAVAILABLE", `${dropped} requests were left out of the history.`));
      const results = await Promise.allSettled([
        ...[...entries].map(([id, batch]) => writeAudit(store, id, batch, historyMs)),
        ...[...totals.values()].map((sum) => addUsage(store, lineName(sum.line), sum, historyMs)),
      ]);
      const failure = results.find((result) => result.status === "rejected");
      if (failure) report(failure.reason);
    });
    return writing;
  }

  return {
    flush,
    write: (id, event) => writeAudit(store, id, [{ at: Date.now(), ...event }], historyMs).catch(report),
    note({ id, team = "" }, event, spent) {
      if (++waiting > MAX_WAITING) return;
      const entries = audits.get(id) ?? [];
      const at = Date.now();
      // A flood of refusals and failures costs its sender nothing, so it must not fill the store.
      if (spent !== undefined || (event.status ?? 400) < 400 || entries.length < MAX_REFUSALS_PER_KEY)
        entries.push({ at, ...event, amount: spent ? formatDollars(spent) : undefined });
      audits.set(id, entries);
      if (spent !== undefined) {
        const { route = "" } = event;
        // Neither an id nor a team's name holds a line break.
        const name = `${Math.floor(at / SPANS.day)}\n${id}\n${team}\n${route}`;
        const sum = usage.get(name) ?? {
          line: { day: new Date(at).toISOString().slice(0, 10), key: id, team, route },
          calls: 0n,
          spent: 0n,
        };
        sum.calls++;
        sum.spent += spent;
        usage.set(name, sum);
      }
      if (entries.length === MAX_ENTRIES_PER_KEY) void flush();
      timer ??= setTimeout(flush, WAIT_MS);
    },
  };
}
