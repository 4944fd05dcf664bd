import { quote } from "../data/json";
import { MAX_UINT256 } from "../data/schema";
import { ConfigurationError } from "../errors";

/** An exact decimal: `units` × 10^-`decimals`. Without a symbol it is dollars. */
export interface Money {
  units: bigint;
  decimals: number;
  symbol?: string;
}

const MAX_LENGTH = 160;
const MONEY = /^(\$?)\s*(\d+|[1-9]\d{0,2}(?:,\d{3})+)?(?:\.(\d+))?(?:\s+([A-Za-z][A-Za-z0-9.]*))?$/;
const FORMS = 'Write it like "$0.01", "0.01", "$1,000" or "0.10 USDT".';

/**
 * Reads an amount exactly. Text that could mean two amounts is refused.
 *
 * @example
 * toAtomic(parseMoney("$0.01"), 6); // 10000n
 */
export function parseMoney(input: string): Money {
  const refuse = (problem: string, hint = FORMS): never => {
    throw new ConfigurationError(`The amount ${quote(input)} ${problem}.`, { hint });
  };
  if (typeof input !== "string") return refuse("is not text, and numbers cannot hold money exactly");
  if (input.length > MAX_LENGTH) return refuse(`is longer than ${MAX_LENGTH} characters`);
  const text = input.trim();
  if (/^\$?\s*[-−]/.test(text)) return refuse("is negative");

  const [, dollar, whole = "", fraction = "", symbol] = MONEY.exec(text) ?? [];
  if (!whole && !fraction) return refuse(text.includes(",") ? "is ambiguous" : "cannot be read");
  if (dollar && symbol) return refuse("is ambiguous: it names both dollars and a token");
  if (!dollar && !fraction && whole.split(",").length === 2) {
    return refuse("is ambiguous: the comma could be a decimal mark", 'Leave the comma out, or add ".00".');
  }
  if (!dollar && !fraction && !symbol) {
    return refuse(
      "is ambiguous: it could be dollars or atomic units",
      `Write "$${whole}" for dollars, or { amount: "${whole}", asset: "USDC" } for atomic units.`,
    );
  }
  const money = { units: BigInt(whole.replaceAll(",", "") + fraction), decimals: fraction.length };
  return symbol && symbol.toUpperCase() !== "USD" ? { ...money, symbol } : money;
}

/** Converts to a token's atomic units. It throws rather than round. */
export function toAtomic(money: Money, decimals: number): bigint {
  const scaled = money.units * 10n ** BigInt(decimals);
  const divisor = 10n ** BigInt(money.decimals);
  const text = (): string => formatAmount(money.units, money.decimals);
  if (scaled % divisor !== 0n) {
    throw new ConfigurationError(`The amount ${text()} is finer than the token's ${decimals} decimals.`, {
      hint: `Use a multiple of ${formatAmount(1n, decimals)}.`,
    });
  }
  if (scaled / divisor > MAX_UINT256) throw new ConfigurationError(`The amount ${text()} is too large.`);
  return scaled / divisor;
}

/**
 * Writes atomic units as whole tokens.
 *
 * @example
 * formatAmount(10000n, 6); // "0.01"
 */
export function formatAmount(units: bigint, decimals: number): string {
  if (units < 0n) return `-${formatAmount(-units, decimals)}`;
  const digits = units.toString().padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return digits.slice(0, point) + (fraction && `.${fraction}`);
}

export function addMoney(a: Money, b: Money): Money {
  const decimals = Math.max(a.decimals, b.decimals);
  return { units: rescale(a, decimals) + rescale(b, decimals), decimals };
}

export function exceeds(a: Money, b: Money): boolean {
  const decimals = Math.max(a.decimals, b.decimals);
  return rescale(a, decimals) > rescale(b, decimals);
}

function rescale(money: Money, decimals: number): bigint {
  return money.units * 10n ** BigInt(decimals - money.decimals);
}
