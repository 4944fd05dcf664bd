import { ConfigurationError, type CustomAsset, toAtomic } from "@tollway/core";
import { MAX_UINT256, quote } from "@tollway/core/internal/data";
import { type DetectedToken, MAX_DECIMALS } from "./detect";

/** A route's price, by network id. */
export type TokenPrice = () => Promise<Record<string, { amount: bigint; asset: CustomAsset }>>;

const WHOLE_TOKENS = new RegExp(`^(\\d{1,78})(?:\\.(\\d{1,${MAX_DECIMALS}}))?$`);

/** Checks now all that it can without the token's decimals. The result gives atomic units. */
export function readAmount(amount: string | bigint): (decimals: number) => bigint {
  const refuse = (problem: string): never => {
    throw new ConfigurationError(`The amount ${quote(amount)} ${problem}.`, {
      hint: 'Give whole tokens as text, such as "0.5", or atomic units as a bigint.',
    });
  };
  const positive = (units: bigint): bigint => {
    if (units <= 0n) return refuse("is not above zero");
    return units > MAX_UINT256 ? refuse("is too large") : units;
  };
  if (typeof amount === "bigint") {
    const units = positive(amount);
    return () => units;
  }
  if (typeof amount !== "string") return refuse("is neither text nor a bigint");
  const [, whole, fraction = ""] = WHOLE_TOKENS.exec(amount) ?? refuse("is not a count of tokens");
  const money = { units: positive(BigInt(whole + fraction)), decimals: fraction.length };
  return (decimals) => toAtomic(money, decimals);
}

export function assetOf({ address, decimals, method, eip712 }: DetectedToken): CustomAsset {
  const transferMethod = method === "eip3009" ? "eip3009" : "permit2";
  return { address, decimals, transferMethod, ...(eip712 && { eip712 }) };
}
