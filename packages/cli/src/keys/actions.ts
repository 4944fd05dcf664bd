import { X402Error } from "@tollway/core";
import type { KeyInfo, Keystore } from "@tollway/keystore";
import type { Flags } from "../command";
import { readChanges } from "./changes";
import { changeLines, detailLines, listLine, nameOf } from "./describe";

export interface Outcome {
  lines: string[];
  json: object;
  warning?: string;
}

export interface Action {
  /** What its one argument is, if it takes one. */
  argument?: string;
  /** Besides those that every action takes. */
  flags?: readonly string[];
  run(keystore: Keystore, argument: string, flags: Flags): Promise<Outcome>;
}

const KEY_OR_ID = "a key or its id";
const SETTINGS = ["rate-limit", "limit", "tier", "scope", "expires-at"];
const DEFAULT_LIMITS = ["10/second"];
const PAGE_SIZE = 1000;

export const actions: Readonly<Record<string, Action>> = {
  create: {
    argument: "an owner",
    flags: [...SETTINGS, "key"],
    async run(keystore, owner, flags) {
      const defaults = flags.tier === undefined ? { limits: DEFAULT_LIMITS } : {};
      const key = flags.key as string | undefined;
      const issued = await keystore.create({ ...defaults, ...readChanges(flags), owner, key });
      const lines = [`Created API key for ${issued.owner}:`, issued.key];
      return { lines, json: issued, warning: expiryWarning(issued) };
    },
  },

  list: {
    async run(keystore) {
      const keys: KeyInfo[] = [];
      let after: string | undefined;
      do {
        const page = await keystore.list({ after, limit: PAGE_SIZE });
        keys.push(...page.keys);
        after = page.next;
      } while (after !== undefined);
      return {
        lines: [`Found ${keys.length} keys:`, ...keys.map(listLine)],
        json: { keys, total: keys.length },
      };
    },
  },

  inspect: {
    argument: KEY_OR_ID,
    async run(keystore, keyOrId) {
      const key = await find(keystore, keyOrId);
      return { lines: detailLines(key), json: key };
    },
  },

  update: {
    argument: KEY_OR_ID,
    flags: [...SETTINGS, "owner", "active"],
    async run(keystore, keyOrId, flags) {
      const before = await find(keystore, keyOrId);
      const changes = readChanges(flags, before.limits);
      if (Object.keys(changes).length === 0)
        return { lines: [`No changes requested for key: ${nameOf(before)}`], json: before };
      const key = await keystore.update(keyOrId, changes);
      const lines = [`Updated key: ${nameOf(key)}`, ...changeLines(changes, key)];
      return { lines, json: key, warning: expiryWarning(key) };
    },
  },

  revoke: {
    argument: KEY_OR_ID,
    async run(keystore, keyOrId) {
      const key = await keystore.revoke(keyOrId);
      return { lines: [`Revoked key: ${nameOf(key)}`], json: key };
    },
  },

  rotate: {
    argument: KEY_OR_ID,
    async run(keystore, keyOrId) {
      const issued = await keystore.rotate(keyOrId);
      return { lines: [`Rotated API key for ${issued.owner}:`, issued.key], json: issued };
    },
  },

  delete: {
    argument: KEY_OR_ID,
    async run(keystore, keyOrId) {
      const key = await find(keystore, keyOrId);
      if (!(await keystore.delete(keyOrId))) throw notFound();
      return { lines: [`Deleted key: ${nameOf(key)}`], json: { id: key.id, deleted: true } };
    },
  },

  migrate: {
    async run(keystore) {
      const counts = await keystore.migrate();
      return { lines: [`Migrated ${counts.migrated} keys, skipped ${counts.skipped}.`], json: counts };
    },
  },
};

async function find(keystore: Keystore, keyOrId: string): Promise<KeyInfo> {
  const key = await keystore.inspect(keyOrId);
  if (!key) throw notFound();
  return key;
}

function notFound(): X402Error {
  return new X402Error("KEY_NOT_FOUND", "There is no such key.");
}

function expiryWarning({ expiresAt }: KeyInfo): string | undefined {
  return expiresAt !== undefined && expiresAt <= Date.now() ? "the key has already expired." : undefined;
}
