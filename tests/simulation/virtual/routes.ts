import { findAsset } from "@tollway/core";

export interface Route {
  name: string;
  settle: "after" | "before" | "background";
  isStream: boolean;
  isMetered: boolean;
}

export const NETWORK = "eip155:84532";
export const USDC = findAsset(NETWORK, "USDC")?.address ?? "";
export const PAY_TO = `0x${"5".repeat(40)}`;
export const SELLER_HOST = "seller.invalid";
export const FACILITATOR_HOST = "facilitator.invalid";
export const PAYMENT_HEADER = "payment-signature";

/** A request with this header gets better content, at ten times the price. */
export const DEAR_HEADER = "x-large-model";

/** In atomic units. It is the price of a route, and a fifth of a metered one's maximum. */
export const CENT = 10_000n;

/** Every whole body ends with this. */
export const END = "end";

export const ROUTES: Route[] = [false, true].flatMap((isStream) => {
  const suffix = isStream ? "-stream" : "";
  const fixed = (["after", "before", "background"] as const).map((settle) => ({
    name: settle + suffix,
    settle,
    isStream,
    isMetered: false,
  }));
  return [...fixed, { name: `metered${suffix}`, settle: "after" as const, isStream, isMetered: true }];
});

/** Another resource on the same route. A call's URL ends with its number. */
export function otherUrl(url: string): string {
  return url.replace(/\d+$/, "other/$&");
}
