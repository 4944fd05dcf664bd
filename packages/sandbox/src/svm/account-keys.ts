import {
  type AccountKeysFromLookups,
  AddressLookupTableAccount,
  AddressLookupTableProgram,
  type PublicKey,
  type VersionedMessage,
} from "@solana/web3.js";
import type { Vm } from "./vm";

export interface AccountKeys {
  /** In the order that instructions and balances index them. */
  all: PublicKey[];
  loaded: AccountKeysFromLookups;
}

/** Resolves the lookup tables of a message that the VM has already accepted. */
export function accountKeys(vm: Vm, message: VersionedMessage): AccountKeys {
  const loaded: AccountKeysFromLookups = { writable: [], readonly: [] };
  for (const { accountKey, writableIndexes, readonlyIndexes } of message.addressTableLookups) {
    const table = vm.account(accountKey);
    // A table can be closed while a transaction is on its way.
    if (!table?.owner.equals(AddressLookupTableProgram.programId)) continue;
    const { addresses } = AddressLookupTableAccount.deserialize(table.data);
    loaded.writable.push(...writableIndexes.flatMap((index) => addresses[index] ?? []));
    loaded.readonly.push(...readonlyIndexes.flatMap((index) => addresses[index] ?? []));
  }
  return { all: [...message.staticAccountKeys, ...loaded.writable, ...loaded.readonly], loaded };
}
