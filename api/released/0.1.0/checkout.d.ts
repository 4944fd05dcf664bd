// Written by `pnpm api`.

declare module "@tollway/checkout" {
    export { type CheckoutOptions };
    export { type CheckoutToken };
    export { checkout };
}

import { CheckoutPage } from "@tollway/server";
import { NetworkInput } from "@tollway/core";

interface CheckoutOptions {
    name?: string;
    rpcUrl?: string | {
        readonly [Network in NetworkInput]?: string;
    };
    tokens?: readonly CheckoutToken[];
}

interface CheckoutToken {
    network: NetworkInput;
    address: string;
    symbol: string;
    decimals: number;
}

declare function checkout(options?: CheckoutOptions): CheckoutPage;
