import type { SignedPayment } from "@tollway/client";
import { isObject } from "@tollway/core/internal/data";
import type { Choice } from "../model";

export interface Purchase {
  payment: SignedPayment;
  choice: Choice;
  /** The paywall never sees the answer, so it cannot pass on the address of a redirect. */
  needsContinue?: boolean;
}

/** A payment with no known outcome is kept for every tab. One that was delivered is kept until its tab closes. */
const shelves = { open: () => localStorage, delivered: () => sessionStorage };

type Shelf = keyof typeof shelves;

const key = (): string => `tollway-checkout:1:${location.pathname}${location.search}`;

export function load(shelf: Shelf): Purchase | undefined {
  try {
    const saved: unknown = JSON.parse(shelves[shelf]().getItem(key()) ?? "null");
    const isWhole = isObject(saved) && isObject(saved.payment) && isObject(saved.choice);
    return isWhole ? (saved as unknown as Purchase) : undefined;
  } catch {
    return undefined;
  }
}

export function save(shelf: Shelf, purchase: Purchase | undefined): void {
  try {
    if (purchase) shelves[shelf]().setItem(key(), JSON.stringify(purchase));
    else shelves[shelf]().removeItem(key());
  } catch {
    // With storage turned off, the payment can be resent only until the page is closed.
  }
}
