import { ConfigurationError, type Offer, type Store } from "@tollway/core";
import { assertDurable, assertKnownOptions, httpUrl, wholeNumber } from "@tollway/core/internal/config";
import { explain } from "@tollway/core/internal/data";
import { readExtensions } from "@tollway/core/internal/extensions";
import { isMetered, keptByStore } from "@tollway/core/internal/schemes";
import { readFreeQuota } from "@tollway/keystore/internal";
import { assertChallengeFits } from "../challenge/challenge";
import { bazaarFor } from "../extensions/bazaar";
import { gasSponsoring } from "../extensions/sponsoring";
import type { Allowance, Prices, RouteInput, RouteOptions } from "../options";
import { buildOffers } from "../pricing/offers";
import { readEvvm } from "../schemes/evvm";
import { readSchemes, schemes } from "../schemes/index";
import type { Seller } from "../seller";
import { payeeOn, readPayees } from "./pay-to";
import { DEFAULT_TIMEOUT_SECONDS, OFFER_OPTIONS, type Route, type RouteDetails } from "./route";

export type RouteDefaults = Pick<
  Seller<never>,
  "payees" | "declarations" | "extensions" | "encryption" | "store" | "run"
>;

const OPTIONS: (keyof RouteOptions<unknown>)[] = [
  ...OFFER_OPTIONS,
  "price",
  "mimeType",
  "settle",
  "allowUnboundTransfers",
  "free",
  "scopes",
  "coveredBy",
  "inputSchema",
  "outputSchema",
  "evvm",
  "extensions",
];

const MIN_METERED_SECONDS = 30;
const ALLOWANCES: Allowance[] = ["plan", "free", "credits"];

export function compileRoute<Req>(input: RouteInput<Req>, defaults: RouteDefaults, key?: string): Route<Req> {
  const options = typeof input === "object" && input !== null ? input : { price: input };
  const { price, memo, description } = options;
  const name =
    key ??
    (typeof description === "string" ? description : undefined) ??
    (typeof price === "string" ? `pay(${price})` : "pay(…)");
  const naming = <Result>(step: () => Result): Result =>
    explain(ConfigurationError, `Route "${name.slice(0, 200)}":`, step);

  const details = {
    ...naming(() => readDetails(name, options, defaults)),
    tableKey: key,
  };
  naming(() => assertStoreSuffices(details, defaults.store));
  const offersAt = (prices: Prices, text?: string): Offer[] =>
    naming(() => buildOffers(prices, details, text));
  const offers =
    typeof price === "function" ? [] : offersAt(price, typeof memo === "function" ? undefined : memo);
  naming(() => assertChallengeFits(details, offers, defaults.declarations));
  if (typeof price !== "function" && typeof memo !== "function") return { ...details, offers };
  return {
    ...details,
    offers: async (request, body) =>
      offersAt(
        typeof price === "function" ? await price(request, body) : price,
        typeof memo === "function" ? memo(request) : memo,
      ),
  };
}

function assertStoreSuffices({ payees, schemes: names, settle }: RouteDetails, store: Store): void {
  for (const network of payees.keys()) {
    if (settle === "background") assertDurable(store, "Background settlement", network);
    for (const name of names) {
      const feature = keptByStore(name);
      if (feature && schemes[name].worksOn(network)) assertDurable(store, feature, network);
    }
  }
}

function readDetails<Req>(name: string, options: RouteOptions<Req>, defaults: RouteDefaults): RouteDetails {
  assertKnownOptions("A route", options, OPTIONS, {
    booleans: ["allowUnboundTransfers"],
    texts: ["description", "mimeType"],
    textLists: ["networks", "schemes", "scopes"],
    objects: ["payTo", "inputSchema", "outputSchema"],
  });
  if (!["string", "function"].includes(typeof (options.memo ?? "")))
    throw new ConfigurationError("memo must be text or a function.");
  const { description, mimeType, inputSchema, outputSchema, networks, settle = "after" } = options;
  if (options.price === undefined)
    throw new ConfigurationError("It has no price.", { hint: 'Add price: "$0.01".' });
  if (!["string", "object", "function"].includes(typeof options.price))
    throw new ConfigurationError("price is not text, and numbers cannot hold money exactly.", {
      hint: 'Write it like "$0.01".',
    });
  if (!["after", "before", "background"].includes(settle))
    throw new ConfigurationError('settle must be "after", "before" or "background".');
  if (networks?.length === 0)
    throw new ConfigurationError("networks is empty.", { hint: "Leave it out to offer all." });
  // Credits were paid to the paywall's payee, and perhaps on another network.
  const { coveredBy = options.payTo ? [] : ALLOWANCES } = options;
  if (!Array.isArray(coveredBy) || coveredBy.some((way) => !ALLOWANCES.includes(way)))
    throw new ConfigurationError(`coveredBy may list: ${ALLOWANCES.join(", ")}.`);
  const { scopes = [] } = options;
  const all = options.payTo ? readPayees(options.payTo) : defaults.payees;
  const payees = networks ? new Map(networks.map((network) => payeeOn(all, network))) : all;
  const names = readSchemes(options.schemes ?? ["exact"], payees);
  const maxTimeoutSeconds = wholeNumber(
    "maxTimeoutSeconds",
    options.maxTimeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS,
    10,
    3600,
  );
  const metered = names.some(isMetered);
  if (metered && (settle === "before" || maxTimeoutSeconds < MIN_METERED_SECONDS)) {
    throw new ConfigurationError(
      "A metered payment is settled after its response, and needs time for that.",
      {
        hint: `Leave settle: "before" out, and allow maxTimeoutSeconds of ${MIN_METERED_SECONDS} or more. The last 20 seconds go to settlement.`,
      },
    );
  }
  // Encryption keeps URLs from the facilitator, so there is nothing to list.
  const listing = defaults.encryption ? undefined : bazaarFor(options, defaults.run.report);
  const own = readExtensions(options.extensions ?? defaults.extensions);
  const builtIn = [gasSponsoring, listing ?? []]
    .flat()
    .filter(({ name }) => !own.some((other) => other.name === name));
  return {
    isMetered: metered,
    evvm: readEvvm(options.evvm, names.includes("evvm"), [...payees.keys()]),
    extensions: [...builtIn, ...own],
    name,
    description,
    mimeType,
    inputSchema,
    outputSchema,
    settle,
    coveredBy,
    scopes,
    free: readFreeQuota("free", [options.free ?? []].flat()),
    resource: options.resource ? httpUrl("resource", options.resource).href : undefined,
    maxTimeoutSeconds,
    payees,
    schemes: names,
    allowUnboundTransfers: options.allowUnboundTransfers === true,
  };
}
