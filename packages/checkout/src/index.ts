import { assertKnownOptions } from "@tollway/core/internal";
import type { CheckoutPage } from "@tollway/server";

export interface CheckoutOptions {
  /** The seller's name, shown above the price. Default: the host. */
  name?: string;
  /** A Solana node, which only the server calls. Without one, the page does not offer Solana. */
  rpcUrl?: string | Readonly<Record<string, string>>;
}

export function checkout(options: CheckoutOptions = {}): CheckoutPage {
  assertKnownOptions("checkout", options, ["name", "rpcUrl"]);
  return {
    render: () => ({
      headers: { "content-type": "text/html; charset=utf-8" },
      body: '<!doctype html><html lang="en"><title>Payment required</title><h1>Payment required</h1></html>',
    }),
    file: () => undefined,
    prepare: async () => undefined,
  };
}
