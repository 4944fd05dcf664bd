import { ConfigurationError, type Money, type Offer, parseMoney } from "@tollway/core";
import { wholeNumber } from "@tollway/core/internal/config";
import { quote } from "@tollway/core/internal/data";
import { addMoney, exceeds } from "@tollway/core/internal/money";
import { assetAt } from "@tollway/core/internal/networks";
import type { Meter } from "../options";

export interface Metering {
  meter: Meter;
  /** Nothing counts after this. Listeners to the signal run first, and may still report. */
  close(): void;
}

type Token = Pick<Offer, "network" | "asset" | "amount">;

/** Counts in the offer's token, up to its amount. Parts of an atomic unit add up, and what is left of one is free. */
export function createMeter(offer: Token): Metering {
  const limit: Money = { units: offer.amount, decimals: 0 };
  let total: Money = { units: 0n, decimals: 0 };
  let controller: AbortController | undefined;
  let isOver = false;
  let isClosed = false;

  function stop(): void {
    isOver = true;
    controller?.abort();
  }

  function count(price: string | bigint, times: number, { inPart }: { inPart: boolean }): boolean {
    const { units, decimals } = atomicPrice(price, offer);
    const cost = units * BigInt(wholeNumber("A meter's count", times, 0, Number.MAX_SAFE_INTEGER));
    const next = addMoney(total, { units: cost, decimals });
    if (isClosed) return false;
    const fits = !exceeds(next, limit);
    if (fits || inPart) total = fits ? next : limit;
    if (!fits && inPart) stop();
    return fits;
  }

  return {
    close() {
      stop();
      isClosed = true;
    },
    meter: {
      limit: offer.amount,
      add: (price, times = 1) => count(price, times, { inPart: true }),
      tryAdd: (price, times = 1) => count(price, times, { inPart: false }),
      get used() {
        return total.units / 10n ** BigInt(total.decimals);
      },
      get signal() {
        controller ??= new AbortController();
        if (isOver) controller.abort();
        return controller.signal;
      },
    },
  };
}

function atomicPrice(price: string | bigint, { network, asset }: Token): Money {
  if (typeof price === "bigint") {
    if (price < 0n) throw new ConfigurationError("A meter cannot count a negative amount.");
    return { units: price, decimals: 0 };
  }
  const { units, decimals, symbol } = parseMoney(price);
  const token = assetAt(network, asset);
  if (!token || (symbol && symbol.toUpperCase() !== token.symbol.toUpperCase())) {
    throw new ConfigurationError(`The meter cannot count ${quote(price)} in this request's token.`, {
      hint: "Give atomic units, as a bigint.",
    });
  }
  return { units: units * 10n ** BigInt(token.decimals), decimals };
}
