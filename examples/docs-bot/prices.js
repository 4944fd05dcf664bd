import { parseMoney, toAtomic } from "@tollway/core";

export const FREE_PER_DAY = 3;
export const QUESTION_PRICE = "$0.001";
export const MIN_TOP_UP = "0.01";
export const MAX_TOP_UP = "1.00";
export const USDC_DECIMALS = 6;

/** Atomic units of USDC in `"$0.01"`, `"0.01"` or a JSON number, which is read by its digits. */
export function unitsOf(dollars) {
  return toAtomic(parseMoney(`$${String(dollars).replace(/^\$/, "")}`), USDC_DECIMALS);
}

export function questionsFor(dollars) {
  return Number(unitsOf(dollars) / unitsOf(QUESTION_PRICE));
}
