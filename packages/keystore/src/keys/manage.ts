import { ConfigurationError, X402Error } from "@tollway/core";
import { assertKnownOptions, isRecord, wholeNumber } from "@tollway/core/internal/config";
import { randomHex } from "@tollway/core/internal/data";
import type { History } from "../history/history";
import { type Settings, tierOf } from "../settings";
import type { Organisations } from "../spend/caps";
import { isCredited } from "../spend/credits";
import type { IssuedKey, KeyChanges, KeyInfo, Keystore } from "../types";
import { readChanges } from "./changes";
import {
  describeSecret,
  digestsOf,
  idFrom,
  isId,
  isSecret,
  type KeyRecord,
  newRecord,
  readName,
  toInfo,
} from "./record";
import type { Found, Registry } from "./registry";

type Verb =
  "create" | "list" | "inspect" | "update" | "rotate" | "revoke" | "reactivate" | "delete" | "migrate";

export interface Management extends Pick<Keystore, Verb> {
  idOf(keyOrId: string): Promise<string>;
  /** Makes the key that a payment's credits go to. Asked again, it adds a secret, unless the key has been rotated or deleted. */
  createCreditKey(paymentId: string, owner: string): Promise<{ id: string; key?: string }>;
}

const MIN_SECRET_LENGTH = 8;
const SECRET_BYTES = 20;
const MAX_EARLIER_SECRETS = 32;
const MAX_RACES = 20;

export function manageKeys(
  settings: Settings,
  registry: Registry,
  organisations: Organisations,
  history: History,
): Management {
  const generate = (tier: string | undefined): string =>
    (tierOf(settings, tier).prefix ?? "tw_") + randomHex(SECRET_BYTES);
  const sourceForNew = settings.routerLayout ? "router" : "store";

  async function need(keyOrId: string): Promise<Found> {
    const found = await registry.find(keyOrId);
    if (!found) throw new X402Error("KEY_NOT_FOUND", "There is no such key.");
    return found;
  }

  async function checked(changes: KeyChanges): Promise<Partial<KeyRecord>> {
    const fields = readChanges(changes, settings);
    if (fields.team) await organisations.assertTeam(fields.team);
    return fields;
  }

  async function change(
    keyOrId: string,
    edit: (found: Found) => Found,
    action: string,
    detail?: string,
  ): Promise<Found> {
    for (let races = 0; races < MAX_RACES; races++) {
      const before = await need(keyOrId);
      const after = edit(before);
      if (!(await registry.write(before, after.record, after.secret))) continue;
      await history.write(after.record.id, { action, detail });
      return after;
    }
    throw contended();
  }

  async function insert(key: string, record: KeyRecord): Promise<IssuedKey> {
    if (!(await registry.write(undefined, record, key))) throw exists();
    await history.write(record.id, { action: "created" });
    return { ...toInfo(record), key };
  }

  async function update(keyOrId: string, changes: KeyChanges): Promise<KeyInfo> {
    const fields = await checked(changes);
    // A key's own limits would hide the new tier's.
    const cleared = fields.tier && !("limits" in fields) ? { limits: undefined } : {};
    const edit = ({ record, secret }: Found): Found => ({
      secret,
      // Once the other service's record is gone, the key is ours alone.
      record: { ...record, ...cleared, ...fields, source: secret ? record.source : "store" },
    });
    const detail = Object.keys(fields).map((name) => (name === "active" ? `active=${fields.active}` : name));
    return toInfo((await change(keyOrId, edit, "updated", detail.join(", "))).record);
  }

  async function rotate(keyOrId: string): Promise<IssuedKey> {
    function edit({ record }: Found): Found {
      const secret = generate(record.tier);
      const source = record.source === "router" ? "router" : record.plan ? sourceForNew : "store";
      return { secret, record: { ...record, ...describeSecret(secret), earlierDigests: undefined, source } };
    }
    const { record, secret } = await change(keyOrId, edit, "rotated");
    return { ...toInfo(record), key: secret as string };
  }

  return {
    update,
    rotate,
    revoke: (keyOrId) => update(keyOrId, { active: false }),
    reactivate: (keyOrId) => update(keyOrId, { active: true }),
    idOf: async (keyOrId) => (await need(keyOrId)).record.id,

    async create(options) {
      if (!isRecord(options))
        throw new ConfigurationError("create needs an object of options, with an owner.");
      const { key: given, ...changes } = options;
      const fields = await checked(changes);
      if (given !== undefined && (!isSecret(given) || given.length < MIN_SECRET_LENGTH || isId(given)))
        throw new ConfigurationError(
          `key must be ${MIN_SECRET_LENGTH} to 256 visible ASCII characters, and not an id.`,
        );
      if (given !== undefined && (await registry.bySecret(given))) throw exists();
      const tier = fields.tier ?? (fields.limits || fields.plan === false ? undefined : settings.defaultTier);
      const key = given ?? generate(tier);
      const owner = readName("owner", fields.owner);
      return insert(
        key,
        newRecord(key, {
          ...fields,
          id: idFrom(randomHex(16)),
          owner,
          tier,
          createdAt: Date.now(),
          source: sourceForNew,
        }),
      );
    },

    async createCreditKey(paymentId, owner) {
      const id = idFrom(`payment ${paymentId}`);
      const key = generate(undefined);
      const before = await registry.stored(id);
      if (!before) {
        // It was deleted, and stays so.
        if (await isCredited(settings.store, id, paymentId)) return { id };
        const fields = { id, owner, plan: false, earlierDigests: [], createdAt: Date.now() };
        return insert(key, newRecord(key, { ...fields, source: "store" }));
      }
      if (!before.record.earlierDigests) return { id };
      // Any of the answers may be the one that arrived, so a new secret must not end the others.
      const earlierDigests = digestsOf(before.record).slice(0, MAX_EARLIER_SECRETS);
      const record = { ...before.record, ...describeSecret(key), earlierDigests };
      if (!(await registry.write(before, record, key))) throw contended();
      await history.write(id, { action: "reissued" });
      return { id, key };
    },

    async inspect(keyOrId) {
      const found = await registry.find(keyOrId);
      return found && toInfo(found.record);
    },

    async list(options = {}) {
      assertKnownOptions("list", options, ["after", "limit"], { texts: ["after"] });
      const { after = "", limit = 100 } = options;
      wholeNumber("limit", limit, 1, 1000);
      const readers = await registry.all();
      const later = [...readers.keys()].filter((id) => id > after).sort();
      const page = await Promise.all(later.slice(0, limit).map((id) => readers.get(id)?.()));
      const keys = page.flatMap((found) => (found ? toInfo(found.record) : []));
      return { keys, total: readers.size, next: later.length > limit ? later[limit - 1] : undefined };
    },

    async delete(keyOrId) {
      const found = await registry.find(keyOrId);
      if (!found) return false;
      await registry.remove(found);
      await history.write(found.record.id, { action: "deleted" });
      return true;
    },

    async migrate() {
      const counts = { migrated: 0, skipped: 0 };
      const edit = (found: Found): Found => ({ ...found, record: { ...found.record, source: sourceForNew } });
      for (const secret of (await registry.foreign?.secrets()) ?? []) {
        const isReadable = !isId(secret) && (await registry.bySecret(secret))?.secret !== undefined;
        if (isReadable) await change(secret, edit, "migrated");
        counts[isReadable ? "migrated" : "skipped"]++;
      }
      return counts;
    },
  };
}

function exists(): X402Error {
  return new X402Error("INVALID_REQUEST", "That key exists already.");
}

function contended(): X402Error {
  return new X402Error("STORE_UNAVAILABLE", "The key is being changed by others. Try again.");
}
