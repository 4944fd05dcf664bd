import { ConfigurationError, getNetwork, type Money, type Offer, X402Error } from "@tollway/core";
import { quote, uintSchema } from "@tollway/core/internal/data";
import { addMoney, dollarsOf, exceeds, parseDollars, showDollars } from "@tollway/core/internal/money";
import { canonicalAddress, networkName } from "@tollway/core/internal/networks";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { assertOptions } from "./check";
import type { AllowedAsset, ClientOptions } from "./options";

/** What one call may still sign for. A seller can keep every signature it is given, so they add up. */
export interface Allowance {
  /** Why the offer may not be signed, if it may not. */
  objection(offer: Offer): X402Error | undefined;
  spend(offer: Offer): void;
  affords(dollars: Money): boolean;
}

interface Cost {
  /** Costs in one pool add up. */
  pool: string;
  amount: Money;
  cap: Money;
}

const DOLLARS = "$";
const ADDRESS = /^(0x[\da-fA-F]{40}|[1-9A-HJ-NP-Za-km-z]{32,44})$/;

export function dollarCapOf({ maxPerRequest = "$1" }: ClientOptions): Money {
  return parseDollars("maxPerRequest", maxPerRequest, "Give other tokens their own cap in assets.");
}

/** Checks the options once, and returns the function that starts each call's allowance. */
export function allowances(options: ClientOptions): (mayTransfer: boolean) => Allowance {
  const dollarCap = dollarCapOf(options);
  const tokenCaps = readTokenCaps(options.assets);

  function costOf(offer: Offer): Cost | undefined {
    const pool = poolOf(offer.network, offer.asset);
    const cap = tokenCaps.get(pool);
    if (cap) return { pool, cap, amount: { units: offer.amount, decimals: 0 } };
    const amount = dollarsOf(offer);
    return amount && { pool: DOLLARS, cap: dollarCap, amount };
  }

  return (mayTransfer) => {
    let transfersLeft = mayTransfer ? 1 : 0;
    const signed = new Map<string, Money>();
    const totalWith = ({ pool, amount }: Cost): Money =>
      addMoney(signed.get(pool) ?? { units: 0n, decimals: 0 }, amount);
    return {
      objection(offer) {
        if (isPrepaid(offer.scheme) && transfersLeft === 0) return noTransfer(mayTransfer);
        const cost = costOf(offer);
        if (!cost) return unknownToken(offer);
        return exceeds(totalWith(cost), cost.cap) ? overCap(cost, totalWith(cost)) : undefined;
      },
      spend(offer) {
        if (isPrepaid(offer.scheme)) transfersLeft--;
        const cost = costOf(offer);
        if (cost) signed.set(cost.pool, totalWith(cost));
      },
      affords: (amount) => !exceeds(totalWith({ pool: DOLLARS, cap: dollarCap, amount }), dollarCap),
    };
  };
}

function readTokenCaps(assets: readonly AllowedAsset[] = []): Map<string, Money> {
  if (!Array.isArray(assets)) throw new ConfigurationError("assets must be a list.");
  const caps = new Map<string, Money>();
  for (const asset of assets) {
    assertOptions("An asset", asset, ["network", "address", "maxPerRequest"]);
    if (typeof asset.address !== "string" || !ADDRESS.test(asset.address))
      throw new ConfigurationError("An asset's address must be the token's address.");
    const pool = poolOf(getNetwork(asset.network).id, asset.address);
    const cap = atomicCap(asset.maxPerRequest);
    if ((caps.get(pool) ?? cap).units !== cap.units)
      throw new ConfigurationError("assets gives one token two caps.");
    caps.set(pool, cap);
  }
  return caps;
}

function poolOf(network: string, address: string): string {
  return `${network} ${canonicalAddress(address)}`;
}

function atomicCap(cap: bigint | string): Money {
  if (typeof cap !== "number" && uintSchema.safeParse(String(cap)).success)
    return { units: BigInt(cap), decimals: 0 };
  throw new ConfigurationError("An asset's maxPerRequest is a count of atomic units.", {
    hint: 'Write it like 10000n or "10000".',
  });
}

function noTransfer(hasMadeOne: boolean): X402Error {
  const hint = hasMadeOne
    ? "This call has made one already."
    : "Pass { allowTransfer: true } to let createPayment send it.";
  return new X402Error("NO_PAYABLE_OFFER", "The seller wants a direct transfer, which moves money at once.", {
    hint,
  });
}

function unknownToken({ asset, network }: Offer): X402Error {
  return new X402Error(
    "NO_PAYABLE_OFFER",
    `The token ${quote(asset)} on ${quote(networkName(network))} is not a known stablecoin.`,
    {
      hint: "To spend it, list it in assets with a cap.",
    },
  );
}

function overCap({ pool, cap }: Cost, total: Money): X402Error {
  const show = (money: Money): string =>
    pool === DOLLARS ? showDollars(money) : `${money.units} atomic units`;
  return new X402Error(
    "SPENDING_LIMIT_EXCEEDED",
    `This call would sign for ${show(total)}, and the limit is ${show(cap)}.`,
    {
      hint: "Raise maxPerRequest if that price is right.",
    },
  );
}
