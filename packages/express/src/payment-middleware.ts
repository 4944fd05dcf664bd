import {
  ConfigurationError,
  type JsonObject,
  type NetworkInput,
  type Price,
  type SupportedResponse,
} from "@tollway/core";
import { assertKnownOptions, isRecord } from "@tollway/core/internal/config";
import type { PaywallOptions, RouteOptions } from "@tollway/server";
import type { Request } from "express";
import { type Middleware, paywall } from "./paywall";

export interface V1RouteConfig {
  price: Price | number;
  network: NetworkInput;
  config?: {
    description?: string;
    mimeType?: string;
    maxTimeoutSeconds?: number;
    inputSchema?: JsonObject;
    outputSchema?: JsonObject;
    resource?: string;
    discoverable?: boolean;
  };
}

const CONFIG_OPTIONS = [
  "description",
  "mimeType",
  "maxTimeoutSeconds",
  "inputSchema",
  "outputSchema",
  "resource",
  "discoverable",
  // The original's own wording and page. They move no money, and programs written for it pass them.
  "customPaywallHtml",
  "errorMessages",
];

const DEFAULT_NETWORK = "base-sepolia";
const DEFAULT_FACILITATOR_URL = "https://x402.org/facilitator";

/**
 * `x402-express`'s function, so that a program written for it needs only its import changed.
 * Without `facilitator` it uses x402.org, as the original does.
 *
 * @example
 * app.use(paymentMiddleware("0x…", { "GET /weather": { price: "$0.01", network: "base" } }, { url }));
 */
export function paymentMiddleware(
  payTo: string,
  routes: Readonly<Record<string, V1RouteConfig | string | number>>,
  facilitator?: PaywallOptions<Request>["facilitator"],
): Middleware {
  if (!isRecord(routes))
    throw new ConfigurationError("paymentMiddleware needs an object of routes.", {
      hint: 'Write it like { "GET /weather": "$0.01" }.',
    });
  const configs = Object.entries(routes).map(([key, route]): [string, V1RouteConfig] => [
    key,
    readRoute(key, route),
  ]);
  const unplaced = configs.find(([, { network }]) => !network);
  if (unplaced)
    throw new ConfigurationError(`Route "${unplaced[0]}" has no network.`, { hint: 'Add network: "base".' });
  const networks = [...new Set(configs.map(([, { network }]) => network))];

  return paywall({
    payTo: Object.fromEntries(networks.map((network) => [network, payTo])),
    facilitator: facilitator ?? { url: DEFAULT_FACILITATOR_URL, supported: assumeSupported(networks) },
  }).routes(Object.fromEntries(configs.map(([key, config]) => [key, toRoute(config)])));
}

function readRoute(key: string, route: V1RouteConfig | string | number): V1RouteConfig {
  if (typeof route !== "object") return { price: route, network: DEFAULT_NETWORK };
  assertKnownOptions(`Route "${key}"`, route, ["price", "network", "config"], { texts: ["network"] });
  const config = route.config ?? {};
  assertKnownOptions(`The config of route "${key}"`, config, CONFIG_OPTIONS, {
    booleans: ["discoverable"],
    objects: ["inputSchema"],
  });
  return { ...route, config };
}

// The original sends its 402 without asking the facilitator anything.
function assumeSupported(networks: string[]): SupportedResponse {
  return {
    kinds: networks.flatMap((network) =>
      [2, 1].map((x402Version) => ({ x402Version, scheme: "exact", network })),
    ),
  };
}

function toRoute({ price, network, config = {} }: V1RouteConfig): RouteOptions<Request> {
  const {
    description,
    mimeType,
    resource,
    outputSchema,
    maxTimeoutSeconds = 60,
    discoverable = true,
  } = config;
  return {
    // There, a bare number always means dollars.
    price: typeof price === "object" ? price : String(price).replace(/^(?=[\d,.]+$)/, "$"),
    networks: [network],
    inputSchema: { discoverable, ...config.inputSchema },
    description,
    mimeType,
    resource,
    outputSchema,
    maxTimeoutSeconds,
  };
}
