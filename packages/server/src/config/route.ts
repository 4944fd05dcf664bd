import { ConfigurationError, type JsonObject, type Offer } from "@tollway/core";
import { assertKnownOptions, explain, httpUrl, wholeNumber } from "@tollway/core/internal";
import { assertChallengeFits } from "../challenge";
import type { BodyReader, Prices, RouteInput, RouteOptions } from "../options";
import { buildOffers } from "../pricing/offers";
import { type Payees, payeeOn, readPayees } from "./pay-to";

export interface RouteDetails {
  /** The table's key, or the price for a route that is priced in place. */
  name: string;
  description?: string;
  mimeType?: string;
  resource?: string;
  inputSchema?: JsonObject;
  outputSchema?: JsonObject;
  maxTimeoutSeconds: number;
  settle: "after" | "before";
  payees: Payees;
}

export interface Route<Req> extends RouteDetails {
  offers: Offer[] | ((request: Req, body: BodyReader) => Promise<Offer[]>);
}

const OPTIONS: (keyof RouteOptions<unknown>)[] = [
  "price",
  "description",
  "mimeType",
  "resource",
  "networks",
  "payTo",
  "maxTimeoutSeconds",
  "settle",
  "inputSchema",
  "outputSchema",
];

export function compileRoute<Req>(input: RouteInput<Req>, defaultPayees: Payees, key?: string): Route<Req> {
  const options = typeof input === "object" && input !== null ? input : { price: input };
  const { price } = options;
  const name = key ?? options.description ?? (typeof price === "string" ? `pay(${price})` : "pay(…)");
  const naming = <Result>(step: () => Result): Result =>
    explain(ConfigurationError, `Route "${name.slice(0, 200)}":`, step);

  const details = naming(() => readDetails(name, options, defaultPayees));
  const offersAt = (prices: Prices): Offer[] => naming(() => buildOffers(prices, details));
  const offers = typeof price === "function" ? [] : offersAt(price);
  naming(() => assertChallengeFits(details, offers));
  if (typeof price !== "function") return { ...details, offers };
  return { ...details, offers: async (request, body) => offersAt(await price(request, body)) };
}

function readDetails<Req>(name: string, options: RouteOptions<Req>, defaultPayees: Payees): RouteDetails {
  assertKnownOptions("A route", options, OPTIONS);
  const { description, mimeType, inputSchema, outputSchema, networks, settle = "after" } = options;
  if (options.price === undefined)
    throw new ConfigurationError("It has no price.", { hint: 'Add price: "$0.01".' });
  if (settle !== "after" && settle !== "before")
    throw new ConfigurationError('settle must be "after" or "before".');
  if (networks?.length === 0)
    throw new ConfigurationError("networks is empty.", { hint: "Leave it out to offer all." });
  const payees = options.payTo ? readPayees(options.payTo) : defaultPayees;
  return {
    name,
    description,
    mimeType,
    inputSchema,
    outputSchema,
    settle,
    resource: options.resource && httpUrl("resource", options.resource).href,
    maxTimeoutSeconds: wholeNumber("maxTimeoutSeconds", options.maxTimeoutSeconds ?? 300, 10, 3600),
    payees: networks ? new Map(networks.map((network) => payeeOn(payees, network))) : payees,
  };
}
