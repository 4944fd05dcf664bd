import { assertKnownOptions } from "@tollway/core/internal/config";
import { randomHex } from "@tollway/core/internal/data";
import { formatDollars, readDollars } from "./dollars";
import { readAudit } from "./history/audit";
import { createHistory } from "./history/history";
import { readUsage } from "./history/usage";
import { createKeyService, keyService } from "./key-service";
import { manageKeys } from "./keys/manage";
import { isId, readName, toInfo } from "./keys/record";
import { createRegistry } from "./keys/registry";
import { readSettings } from "./settings";
import { createOrganisations } from "./spend/caps";
import { balanceOf } from "./spend/credits";
import type { Keystore, KeystoreOptions, LimitState } from "./types";

/**
 * API keys, their limits and credits, for a paywall's `keystore` option.
 *
 * @example
 * const keystore = createKeystore({ store });
 * const { key } = await keystore.create({ owner: "acme", limits: ["10/second", "200/hour"] });
 */
export function createKeystore(options: KeystoreOptions = {}): Keystore {
  const settings = readSettings(options);
  const { store } = settings;
  const history = createHistory(settings);
  const registry = createRegistry(settings);
  const organisations = createOrganisations(store, settings.cacheSize);
  const management = manageKeys(settings, registry, organisations, history);
  const keys = createKeyService(settings, management, organisations, history);
  const { idOf, createCreditKey: _createCreditKey, ...verbs } = management;

  return {
    ...{ [keyService]: keys },
    ...verbs,
    setOrganisation: organisations.setOrganisation,
    setTeam: organisations.setTeam,
    close: history.flush,

    async authenticate(key) {
      const record = await registry.cached(key);
      const isGood = record?.active && (record.expiresAt === undefined || record.expiresAt > Date.now());
      return isGood ? toInfo(record) : undefined;
    },
    consume: async (key) => stateOf(await keys.plan(key)),
    freeQuota: async (address) => stateOf((await keys.free(address, undefined, 0n)) ?? { allowed: false }),

    balance: async (keyOrId) => formatDollars(await balanceOf(store, await idOf(keyOrId))),
    async addCredits(keyOrId, amount, once = {}) {
      assertKnownOptions("addCredits", once, ["reference"]);
      const reference = readName("reference", once.reference ?? randomHex(16));
      return formatDollars(await keys.credit(await idOf(keyOrId), readDollars("amount", amount), reference));
    },

    async audit(keyOrId, page = {}) {
      assertKnownOptions("audit", page, ["after"], { texts: ["after"] });
      await history.flush();
      // The log outlives a deleted key.
      return readAudit(store, isId(keyOrId) ? keyOrId : await idOf(keyOrId), page.after);
    },
    async usage(query = {}) {
      await history.flush();
      return readUsage(store, query);
    },
  };
}

function stateOf({ allowed, limit, remaining, resetAt, windowSeconds }: LimitState): LimitState {
  return { allowed, limit, remaining, resetAt, windowSeconds };
}
