import * as z from "zod/mini";
import { readTokenBalance, type TokenBalance } from "../token-accounts";
import { type Account, U64_MAX } from "../vm";
import { invalidParams, type Methods, method } from "./json-rpc";
import type { SvmNode } from "./node";
import { address, config, count, inContext, type ReadConfig, readFields, slotFor } from "./params";

const MAX_ACCOUNTS = 100;
const MAX_ACCOUNT_BYTES = 10 * 1024 * 1024;

const accountConfig = config({
  ...readFields,
  encoding: z.literal("base64"),
  dataSlice: z.nullish(z.object({ offset: count, length: count })),
});

export function encodeAccount(
  account: Account | undefined,
  slice?: { offset: number; length: number } | null,
): object | null {
  if (!account) return null;
  const { data } = account;
  const shown = slice ? data.subarray(slice.offset, slice.offset + slice.length) : data;
  return { ...account, data: [shown.toString("base64"), "base64"], rentEpoch: U64_MAX, space: data.length };
}

export function encodeTokenAmount({ amount, decimals }: TokenBalance): object {
  const unit = 10n ** BigInt(decimals);
  const uiAmountString = `${amount / unit}.${`${amount % unit}`.padStart(decimals, "0")}`.replace(
    /\.?0*$/,
    "",
  );
  return { amount: `${amount}`, decimals, uiAmount: Number(uiAmountString), uiAmountString };
}

export function accountMethods({ vm, slots }: SvmNode): Methods {
  // Only the newest state is kept, so every commitment reads that.
  const newest = (read: ReadConfig, value: unknown): object =>
    inContext(slotFor(slots, { ...read, commitment: "confirmed" }), value);

  return {
    getAccountInfo: method([address, accountConfig], (key, read) =>
      newest(read, encodeAccount(vm.account(key), read.dataSlice)),
    ),
    getMultipleAccounts: method([z.array(address), accountConfig], (keys, read) => {
      if (keys.length > MAX_ACCOUNTS) throw invalidParams(`Too many inputs provided; max ${MAX_ACCOUNTS}`);
      const accounts = keys.map((key) => encodeAccount(vm.account(key), read.dataSlice));
      return newest(read, accounts);
    }),
    getBalance: method([address, config(readFields)], (key, read) => newest(read, vm.lamports(key))),
    getTokenAccountBalance: method([address, config(readFields)], (key, read) => {
      const balance = readTokenBalance(vm, key);
      if (balance) return newest(read, encodeTokenAmount(balance));
      throw invalidParams(
        `Invalid param: ${vm.account(key) ? "not a Token account" : "could not find account"}`,
      );
    }),
    getMinimumBalanceForRentExemption: method([count.check(z.lte(MAX_ACCOUNT_BYTES))], vm.rentFor),
  };
}
