import { ConfigurationError } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { formatDollars } from "./dollars";
import type { History } from "./history/history";
import type { Management } from "./keys/manage";
import type { Settings } from "./settings";
import { windowsOf } from "./settings";
import { callerAt } from "./spend/address";
import type { Organisations } from "./spend/caps";
import { balanceOf, credit, type Debit, debit } from "./spend/credits";
import { type Taken, take, UNLIMITED, type Window } from "./spend/windows";
import type { KeyInfo, Keystore } from "./types";

/** A route's own free quota. */
export interface OwnQuota {
  /** Tells its route from others. */
  name: string;
  windows: Window[];
}

/** What a paywall needs from a keystore, beyond its public methods. Amounts are millionths of a dollar. */
export interface KeyService extends Pick<Settings, "store" | "readKeyFrom" | "report"> {
  keystore: Keystore;
  /** In place of a price, it never fails open. */
  plan(key: KeyInfo, use?: { isPriced: boolean }): Promise<Taken>;
  /** `undefined` when there is no free quota. */
  free(address: string | undefined, own?: OwnQuota, amount?: bigint): Promise<Taken> | undefined;
  keyless(address: string | undefined): Promise<Taken>;
  payer(wallet: string): Promise<Taken>;
  caps: Organisations["spend"];
  balance(id: string): Promise<bigint>;
  debit(id: string, amount: bigint): Promise<Debit>;
  /** Resolves to the balance. */
  credit(id: string, amount: bigint, reference: string): Promise<bigint>;
  createCreditKey: Management["createCreditKey"];
  note: History["note"];
  flush: History["flush"];
}

// Registered, so that the ESM and CommonJS builds can be mixed.
export const keyService: unique symbol = Symbol.for("tollway.keyService");

export function keyServiceOf(keystore: Keystore): KeyService {
  const service = (keystore as { [keyService]?: KeyService })[keyService];
  if (!service) throw new ConfigurationError("keystore must come from createKeystore.");
  return { ...service, keystore };
}

export function createKeyService(
  settings: Settings,
  { createCreditKey }: Management,
  { spend }: Organisations,
  history: History,
): Omit<KeyService, "keystore"> {
  const { store, readKeyFrom, report, freeQuota } = settings;
  const from = (address: string | undefined): string => callerAt(address, settings.ipv6Subnet);

  async function limit(tag: string, windows: Window[]): Promise<Taken> {
    try {
      return await take(store, tag, windows, 1n);
    } catch (error) {
      if (!settings.failsOpen) throw error;
      report(error);
      return UNLIMITED;
    }
  }

  return {
    store,
    readKeyFrom,
    report,
    createCreditKey,
    caps: spend,
    note: history.note,
    flush: history.flush,
    plan: (key, use) =>
      use?.isPriced
        ? take(store, key.id, windowsOf(settings, key), 1n)
        : limit(key.id, windowsOf(settings, key)),
    keyless: (address) => limit(`keyless:${from(address)}`, settings.keyless),
    payer: (wallet) => limit(`payer:${wallet}`, settings.payers),
    // It stands in for a price, so it never fails open.
    free(address, own, amount = 1n) {
      const windows = own?.windows ?? freeQuota;
      return (
        windows &&
        take(store, `free:${own ? digest(own.name).slice(0, 16) : ""}:${from(address)}`, windows, amount)
      );
    },
    balance: (id) => balanceOf(store, id),
    debit: (id, amount) => debit(store, id, amount, report),
    async credit(id, amount, reference) {
      const { balance, isNew } = await credit(store, id, amount, reference);
      if (isNew)
        await history.write(id, { action: "credited", amount: formatDollars(amount), detail: reference });
      return balance;
    },
  };
}
