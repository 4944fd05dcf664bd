import {
  ConfigurationError,
  formatAmount,
  getNetwork,
  type Money,
  type Offer,
  parseMoney,
  toAtomic,
} from "@tollway/core";
import { wholeNumber } from "@tollway/core/internal/config";
import { digest, explain } from "@tollway/core/internal/data";
import { dollarsOf, parseDollars } from "@tollway/core/internal/money";
import { canonicalAddress, checkAddress, NATIVE_COIN } from "@tollway/core/internal/networks";
import { FOREVER_MS } from "@tollway/core/internal/store";
import { assertOptions, assertType } from "../check";
import type { Budget } from "../options";
import { hostOf, readHostPattern } from "./hosts";

/** One period of one budget. */
export interface Window {
  key: string;
  limit: bigint;
  /** Milliseconds. */
  endsAt: number;
  budget: Budget;
  /** What an offer takes from it, or `undefined` if the offer is in another unit. */
  costOf(offer: Pick<Offer, "network" | "asset" | "amount">): bigint | undefined;
}

/** The present window of each budget that covers a URL. With none, of those that cover every URL. */
export type Budgets = (url: URL | undefined) => Window[];

// Billionths of a dollar or of a token, which leaves a 64-bit counter room for nine billion.
const DECIMALS = 9;
const MAX_UNITS = 10n ** 18n;
const MAX_BUDGETS = 16;
const PERIODS = { hour: 3_600_000, day: 86_400_000, total: FOREVER_MS } as const;

export function showUnits(units: bigint): string {
  return formatAmount(units, DECIMALS);
}

export function readBudgets(given: Budget | readonly Budget[] | undefined, name: string): Budgets {
  const budgets = [given === undefined ? [] : given]
    .flat()
    .map((budget) => explain(ConfigurationError, "budget:", () => readBudget(budget)));
  if (budgets.length > MAX_BUDGETS || new Set(budgets.map(({ scope }) => scope)).size < budgets.length)
    throw new ConfigurationError(
      `budget takes up to ${MAX_BUDGETS}, and each period, host and asset only once.`,
    );

  return (url) =>
    budgets.flatMap(({ budget, scope, limit, host, costOf }) => {
      if (url ? host?.matches(url) === false : budget.host || budget.eachHost) return [];
      const now = Date.now();
      const span = PERIODS[budget.per ?? "total"];
      const period = span === FOREVER_MS ? 0 : Math.floor(now / span);
      const key = `budget:{${name}}:${digest([scope, budget.eachHost && url ? hostOf(url) : ""]).slice(0, 32)}:${period}`;
      return { key, limit, budget, costOf, endsAt: period === 0 ? now + span : (period + 1) * span };
    });
}

function readBudget(budget: Budget): Pick<Window, "budget" | "limit" | "costOf"> & {
  scope: string;
  host?: ReturnType<typeof readHostPattern>;
} {
  assertOptions("A budget", budget, ["amount", "per", "host", "eachHost", "asset"]);
  const { amount, per = "total", eachHost = false, asset } = budget;
  if (!Object.hasOwn(PERIODS, per)) throw new ConfigurationError('per must be "hour", "day" or "total".');
  assertType("eachHost", eachHost, "boolean");
  const host = budget.host === undefined ? undefined : readHostPattern(budget.host);
  const token = asset === undefined ? undefined : readToken(asset);
  // Beside an asset, a bare "100" can mean only whole tokens.
  const money = token
    ? parseMoney(/^\d+$/.test(amount) ? `${amount}.0` : amount)
    : parseDollars("amount", amount, "For a token, add asset.");
  if (token && String(amount).includes("$"))
    throw new ConfigurationError("An asset's budget is in whole tokens, not dollars.");
  const limit = toAtomic(money, DECIMALS);
  if (limit > MAX_UNITS) throw new ConfigurationError("amount may be a billion at most.");
  return {
    budget,
    limit,
    host,
    scope: JSON.stringify([per, host?.text, eachHost, token?.network, token?.address]),
    costOf(offer) {
      if (!token) return roundUp(dollarsOf(offer));
      const isToken = offer.network === token.network && canonicalAddress(offer.asset) === token.address;
      return isToken ? roundUp({ units: offer.amount, decimals: token.decimals }) : undefined;
    },
  };
}

function readToken(asset: NonNullable<Budget["asset"]>): {
  network: string;
  address: string;
  decimals: number;
} {
  assertOptions("A budget's asset", asset, ["network", "address", "decimals"]);
  const network = getNetwork(asset.network);
  const isNative = asset.address === NATIVE_COIN;
  const address = isNative
    ? NATIVE_COIN
    : canonicalAddress(checkAddress("Its asset", asset.address, network));
  return { network: network.id, address, decimals: wholeNumber("decimals", asset.decimals, 0, 36) };
}

function roundUp(money: Money | undefined): bigint | undefined {
  if (!money) return undefined;
  const unit = 10n ** BigInt(money.decimals);
  return (money.units * 10n ** BigInt(DECIMALS) + unit - 1n) / unit;
}
