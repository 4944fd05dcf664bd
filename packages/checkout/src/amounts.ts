import { formatAmount } from "@tollway/core";
import type { Choice } from "./model";

export function shorten(address: string): string {
  return `${address.slice(0, 6)}…${address.slice(-4)}`;
}

/** Such as `0.10 USDC`. */
export function inTokens({ token, asset, amount }: Choice, units = amount): string {
  if (!token) return `${units} atomic units of ${shorten(asset)}`;
  return `${decimal(units, token.decimals, token.isDollar)} ${token.symbol}`;
}

/** Such as `$0.10`. Test money is worth nothing, but stands for dollars all the same. */
export function headline(choice: Choice): string {
  const { token, amount } = choice;
  return token?.isDollar ? `$${decimal(amount, token.decimals, true)}` : inTokens(choice);
}

function decimal(units: string, decimals: number, hasCents: boolean): string {
  const [whole = "", digits = ""] = formatAmount(BigInt(units), decimals).split(".");
  const fraction = digits.padEnd(hasCents ? 2 : 0, "0");
  return BigInt(whole).toLocaleString("en-US") + (fraction && `.${fraction}`);
}
