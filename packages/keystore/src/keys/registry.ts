import { X402Error } from "@tollway/core";
import { FOREVER_MS, parseRecord } from "@tollway/core/internal/store";
import { createCache } from "../cache";
import { type Settings, windowsOf } from "../settings";
import { type ForeignKeys, foreignKeys, perSecond } from "./foreign";
import {
  ALL_KEYS,
  describeSecret,
  digestsOf,
  idFrom,
  isId,
  isSecret,
  type KeyRecord,
  pointerKey,
  recordKey,
  recordSchema,
} from "./record";
import { readStaticKeys } from "./static";

/** A key as it was read. */
export interface Found {
  record: KeyRecord;
  /** What the store held for it, if anything. */
  text?: string;
  /** Known whenever another service holds it. */
  secret?: string;
}

/** Where keys are: the environment, the store, and other services' records. */
export interface Registry {
  foreign: ForeignKeys | undefined;
  /** For requests. It may be up to a second old. */
  cached(secret: string): Promise<KeyRecord | undefined>;
  bySecret(secret: string): Promise<Found | undefined>;
  find(keyOrId: string): Promise<Found | undefined>;
  /** Looks in the store alone. */
  stored(id: string): Promise<Found | undefined>;
  /** Every id, with the way to read its key. */
  all(): Promise<Map<string, () => Promise<Found | undefined>>>;
  /** False if someone else changed the key first. */
  write(before: Found | undefined, record: KeyRecord, secret: string | undefined): Promise<boolean>;
  remove(found: Found): Promise<void>;
}

const INDEX_PAGE = 1000;
const forever = { ttlMs: FOREVER_MS };

export function createRegistry(settings: Settings): Registry {
  const { store, redis } = settings;
  const statics = readStaticKeys(settings);
  const foreign = redis && foreignKeys(redis);
  const cache = createCache<KeyRecord | undefined>(settings.cacheSize);

  async function stored(id: string): Promise<Found | undefined> {
    const text = await store.get(recordKey(id));
    return text === undefined ? undefined : { text, record: parseRecord(text, recordSchema) };
  }

  async function bySecret(secret: string): Promise<Found | undefined> {
    const fixed = statics.get(idFrom(secret));
    if (fixed) return { record: fixed };
    const { digest } = describeSecret(secret);
    const [id, theirs] = await Promise.all([store.get(pointerKey(digest)), foreign?.read(secret)]);
    const ours = id === undefined ? undefined : await stored(id);
    if (!ours) return theirs && { record: theirs, secret };
    if (!digestsOf(ours.record).includes(digest)) return undefined;
    return { ...ours, record: reconcile(settings, ours.record, theirs), secret: theirs && secret };
  }

  async function byId(id: string): Promise<Found | undefined> {
    const fixed = statics.get(id);
    if (fixed) return { record: fixed };
    const ours = await stored(id);
    if (ours?.record.source === "store") return ours;
    const secret = (await foreign?.secrets())?.find((other) =>
      ours ? describeSecret(other).digest === ours.record.digest : idFrom(other) === id,
    );
    return secret
      ? bySecret(secret)
      : ours && { ...ours, record: reconcile(settings, ours.record, undefined) };
  }

  return {
    foreign,
    bySecret,
    stored,
    async cached(secret) {
      return isSecret(secret) ? cache.get(secret, async () => (await bySecret(secret))?.record) : undefined;
    },
    async find(keyOrId) {
      if (!isSecret(keyOrId)) return undefined;
      return isId(keyOrId) ? byId(keyOrId) : bySecret(keyOrId);
    },
    async all() {
      const readers = new Map<string, () => Promise<Found | undefined>>();
      for (let after: string | undefined, more = true; more; ) {
        const ids = await store.readIndex(ALL_KEYS, { after, limit: INDEX_PAGE });
        for (const id of ids) readers.set(id, () => byId(id));
        [after, more] = [ids.at(-1), ids.length === INDEX_PAGE];
      }
      for (const secret of (await foreign?.secrets()) ?? []) {
        const found = await bySecret(secret);
        if (found) readers.set(found.record.id, async () => found);
      }
      for (const [id, record] of statics) readers.set(id, async () => ({ record }));
      return readers;
    },
    async write(before, changed, secret) {
      assertNotStatic(before);
      const record = { ...changed, routerRate: routerRateOf(settings, before?.record, changed) };
      // The record goes last, so that a crash leaves at worst a pointer to nothing.
      await store.set(pointerKey(record.digest), record.id, forever);
      await store.addToIndex(ALL_KEYS, record.id, FOREVER_MS);
      if (!(await store.compareAndSet(recordKey(record.id), before?.text, JSON.stringify(record), forever)))
        return false;
      try {
        if (record.routerRate !== undefined && secret)
          await foreign?.writeForRouter(
            secret,
            record,
            record.routerRate,
            before?.secret === secret ? before.record : undefined,
          );
        if (before?.secret && (before.secret !== secret || record.source === "store"))
          await foreign?.remove(before.secret);
        for (const old of before ? digestsOf(before.record) : [])
          if (!digestsOf(record).includes(old)) await store.delete(pointerKey(old));
      } finally {
        cache.clear();
      }
      return true;
    },
    async remove(found) {
      assertNotStatic(found);
      if (found.secret) await foreign?.remove(found.secret);
      await store.delete(recordKey(found.record.id));
      cache.clear();
      for (const old of digestsOf(found.record)) await store.delete(pointerKey(old));
      await store.removeFromIndex(ALL_KEYS, found.record.id);
    },
  };
}

/** The other service's tools may go on changing a key that both know. */
function reconcile(settings: Settings, ours: KeyRecord, theirs: KeyRecord | undefined): KeyRecord {
  if (ours.source === "store") return ours;
  if (!theirs) return { ...ours, active: false };
  if (theirs.source !== "router" || !ours.plan) return ours;
  const expiries = [ours.expiresAt, theirs.expiresAt].filter((time) => time !== undefined);
  const isSameRate = theirs.routerRate === ours.routerRate;
  const longer = windowsOf(settings, ours).flatMap(({ max, span }) =>
    span === "second" ? [] : `${max}/${span}`,
  );
  const limits = isSameRate ? ours.limits : [...(theirs.limits ?? []), ...longer];
  return {
    ...ours,
    owner: theirs.owner,
    active: theirs.active,
    routerRate: theirs.routerRate,
    limits,
    expiresAt: expiries.length > 0 ? Math.min(...expiries) : undefined,
  };
}

/** Worked out again only when the limits change, since a tool that changes anything else may not know the key's tier. */
function routerRateOf(
  settings: Settings,
  before: KeyRecord | undefined,
  after: KeyRecord,
): number | undefined {
  if (after.source !== "router") return undefined;
  const isSame = before?.tier === after.tier && before?.limits?.join() === after.limits?.join();
  return (isSame ? before?.routerRate : undefined) ?? perSecond(windowsOf(settings, after));
}

function assertNotStatic(found: Found | undefined): void {
  if (found?.record.source === "env")
    throw new X402Error(
      "INVALID_REQUEST",
      "This key comes from the environment, and can be changed only there.",
    );
}
