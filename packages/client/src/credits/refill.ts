import { type Money, parseMoney } from "@tollway/core";
import { dollarsOf, exceeds } from "@tollway/core/internal/money";
import { abortable } from "@tollway/core/internal/time";
import type { Allowance } from "../allowance";
import { type Call, keepBody } from "../http/call";
import type { Payer } from "../pay";
import type { Quote } from "../quote";
import type { SellerCredits } from "./credits";
import { topUp } from "./top-up";

/** A 402 from a seller of credits. */
export interface Demand {
  call: Call;
  response: Response;
  quote: Quote;
  /** The count of top-ups when the request left. */
  topUpsSeen: number;
}

/** Tops up, or waits for the top-up under way, if that can help. Resolves to whether the request is worth repeating. */
export async function refill(
  payer: Payer,
  credits: SellerCredits,
  demand: Demand,
  allowance: Allowance,
): Promise<boolean> {
  if (!creditsWouldHelp(credits, demand)) return false;
  const { call, topUpsSeen } = demand;
  await keepBody(call);

  while (credits.running && credits.topUps === topUpsSeen) {
    const { done, signal } = credits.running;
    try {
      return await abortable(done, call.signal);
    } catch (error) {
      call.signal?.throwIfAborted();
      // Another call's abort is no reason for this one to fail, so it takes over.
      if (!signal?.aborted) throw error;
    }
  }
  if (credits.topUps !== topUpsSeen) return true;
  if (!credits.unresolved && !allowance.affords(credits.amount)) return false;

  const done = topUp(payer, credits, call, allowance).finally(() => {
    credits.running = undefined;
  });
  credits.running = { done, signal: call.signal };
  return done;
}

function creditsWouldHelp({ topUpUrl, amount }: SellerCredits, { call, response, quote }: Demand): boolean {
  // A browser may have followed a redirect to another seller.
  const { origin, pathname } = new URL(response.redirected ? response.url : call.url);
  if (origin !== topUpUrl.origin || pathname === topUpUrl.pathname) return false;
  const prices = quote.offers.flatMap((offer) => dollarsOf(offer) ?? []);
  if (prices.length === 0 || prices.some((price) => exceeds(price, amount))) return false;
  // Only a key holder is told whether credits apply to a route.
  if (!call.withKey) return true;
  const balance = balanceOf(response);
  return balance !== undefined && prices.some((price) => exceeds(price, balance));
}

function balanceOf({ headers }: Response): Money | undefined {
  const text = headers.get("credits-balance") ?? "";
  return /^\d{1,40}(\.\d{1,40})?$/.test(text) ? parseMoney(`$${text}`) : undefined;
}
