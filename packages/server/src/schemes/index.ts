import { ConfigurationError, type Offer } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import type { Payees } from "../config/pay-to";
import type { SchemeName } from "../options";
import { direct } from "./direct";
import { evvm } from "./evvm";
import { exact } from "./exact";
import { legacy } from "./legacy";
import type { Scheme } from "./scheme";
import { upto } from "./upto";

export const schemes: Readonly<Record<SchemeName, Scheme>> = {
  exact,
  upto,
  "exact-direct": direct,
  "exact-legacy": legacy,
  evvm,
};

/** For the seller's own offers. */
export function schemeOf(offer: Pick<Offer, "scheme">): Scheme {
  return schemes[offer.scheme as SchemeName];
}

export function readSchemes(names: readonly SchemeName[], payees: Payees): SchemeName[] {
  const hint = `List some of: ${Object.keys(schemes).join(", ")}.`;
  if (!Array.isArray(names) || names.length === 0)
    throw new ConfigurationError("schemes must be a list.", { hint });
  for (const name of names as SchemeName[]) {
    if (!Object.hasOwn(schemes, name))
      throw new ConfigurationError(`${quote(name)} is not a scheme.`, { hint });
    if (![...payees.keys()].some(schemes[name].worksOn)) {
      throw new ConfigurationError(`${name} works on none of the route's networks.`, {
        hint: "Add an address on an EVM network to payTo.",
      });
    }
  }
  return [...new Set(names)];
}
