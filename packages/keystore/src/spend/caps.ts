import { ConfigurationError, type Store, X402Error } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { digest, quote } from "@tollway/core/internal/data";
import { FOREVER_MS, parseRecord } from "@tollway/core/internal/store";
import * as z from "zod/mini";
import { createCache } from "../cache";
import { readDollars } from "../dollars";
import { capsSchema, readName } from "../keys/record";
import type { Caps, KeyInfo, Keystore, Organisation, Team } from "../types";
import { type Taken, take, type Window } from "./windows";

export interface Organisations extends Pick<Keystore, "setOrganisation" | "setTeam"> {
  assertTeam(name: string): Promise<void>;
  /** Counts a price against the caps of the key, its team, its organisation and the end user, in one step. */
  spend(key: KeyInfo, endUser: string | undefined, amount: bigint): Promise<Taken>;
}

const organisationSchema = z.object({
  version: z.literal(1),
  caps: z.optional(capsSchema),
  endUserCaps: z.optional(capsSchema),
});
const teamSchema = z.object({
  version: z.literal(1),
  organisation: z.string(),
  caps: z.optional(capsSchema),
});

export function capWindows(name: string, caps: Caps = {}): Window[] {
  assertKnownOptions("caps", caps, ["hourly", "daily"]);
  const spans = [
    ["hour", "hourly"],
    ["day", "daily"],
  ] as const;
  return spans.flatMap(([span, field]) =>
    caps[field] === undefined ? [] : { name, span, max: readDollars(`caps.${field}`, caps[field]) },
  );
}

export function createOrganisations(store: Store, cacheSize: number): Organisations {
  const cache = createCache<string | undefined>(cacheSize);
  const keyOf = (kind: string, name: string): string => `${kind}:${digest(readName(kind, name))}`;

  async function read<Value>(kind: string, name: string, schema: z.ZodMiniType<Value>): Promise<Value> {
    const key = keyOf(kind, name);
    const text = await cache.get(key, () => store.get(key));
    if (text !== undefined) return parseRecord(text, schema);
    // Serving the key without its caps would be worse.
    throw new X402Error("STORE_UNAVAILABLE", `The key's ${kind} is missing from the store.`);
  }
  async function write(kind: string, name: string, fields: Organisation | Team): Promise<void> {
    await store.set(keyOf(kind, name), JSON.stringify({ version: 1, name, ...fields }), {
      ttlMs: FOREVER_MS,
    });
    cache.clear();
  }
  async function assertExists(kind: string, name: string, maker: string): Promise<void> {
    if ((await store.get(keyOf(kind, name))) === undefined)
      throw new ConfigurationError(`There is no ${kind} ${quote(name)}.`, { hint: `Call ${maker} first.` });
  }

  return {
    assertTeam: (name) => assertExists("team", name, "setTeam"),
    async setOrganisation(name, organisation = {}) {
      assertKnownOptions("An organisation", organisation, ["caps", "endUserCaps"]);
      for (const caps of [organisation.caps, organisation.endUserCaps]) capWindows("", caps);
      await write("organisation", name, organisation);
    },
    async setTeam(name, team) {
      assertKnownOptions("A team", team, ["organisation", "caps"]);
      capWindows("", team.caps);
      await assertExists("organisation", team.organisation, "setOrganisation");
      await write("team", name, team);
    },
    async spend(key, endUser, amount) {
      const own = capWindows(`key:${key.id}`, key.caps);
      if (key.team === undefined) return take(store, `caps:${key.id}`, own, amount);
      const team = await read("team", key.team, teamSchema);
      const organisation = await read("organisation", team.organisation, organisationSchema);
      const windows = [
        ...own,
        ...capWindows(`team:${digest(key.team)}`, team.caps),
        ...capWindows("organisation", organisation.caps),
        ...capWindows(`endUser:${digest(endUser ?? "")}`, organisation.endUserCaps),
      ];
      return take(store, `caps:${digest(team.organisation)}`, windows, amount);
    },
  };
}
