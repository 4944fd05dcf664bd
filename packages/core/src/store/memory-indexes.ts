import type { Store } from "./store";

interface Member {
  name: string;
  expiresAt: number;
}

const SWEEP_INTERVAL_MS = 10_000;

/** Sorted arrays. Members mostly arrive in order, so an insertion is mostly a push. */
export function memoryIndexes(): Pick<Store, "addToIndex" | "removeFromIndex" | "readIndex"> {
  const indexes = new Map<string, Member[]>();
  let sweepAt = 0;

  function sweep(): void {
    const now = Date.now();
    if (now < sweepAt) return;
    sweepAt = now + SWEEP_INTERVAL_MS;
    for (const [index, members] of indexes) {
      const live = members.filter(({ expiresAt }) => expiresAt > now);
      if (live.length > 0) indexes.set(index, live);
      else indexes.delete(index);
    }
  }

  return {
    async addToIndex(index, name, ttlMs) {
      sweep();
      const members = indexes.get(index) ?? [];
      const at = firstAtOrAbove(members, name);
      members.splice(at, members[at]?.name === name ? 1 : 0, { name, expiresAt: Date.now() + ttlMs });
      indexes.set(index, members);
    },
    async removeFromIndex(index, name) {
      const members = indexes.get(index) ?? [];
      const at = firstAtOrAbove(members, name);
      if (members[at]?.name === name) members.splice(at, 1);
    },
    async readIndex(index, { after, before, limit, reverse }) {
      sweep();
      const members = indexes.get(index) ?? [];
      const start = after === undefined ? 0 : firstAtOrAbove(members, `${after}\0`);
      const end = before === undefined ? members.length : firstAtOrAbove(members, before);
      const page: string[] = [];
      for (let step = 0; step < end - start && page.length < limit; step++) {
        const member = members[reverse ? end - 1 - step : start + step];
        if (member && member.expiresAt > Date.now()) page.push(member.name);
      }
      return page;
    },
  };
}

function firstAtOrAbove(members: Member[], name: string): number {
  let [low, high] = [0, members.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((members[middle] as Member).name < name) low = middle + 1;
    else high = middle;
  }
  return low;
}
