import { ConfigurationError, X402Error } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import type { Seller } from "../config/seller";
import type { Admit } from "../gate";
import type { KeyRouteOptions } from "../options";
import { preflightReply } from "../payment/admit";
import { failureReply } from "../payment/failure";
import { createVisit } from "../request/visit";
import { countedByKeyRoute, quotaSpent } from "./allowances";
import { assertScopes, identify, needKeys, routeLabel } from "./caller";
import { limitReply } from "./limits";
import { openPass } from "./pass";

/** A route with no price, for keys within their limits. */
export function keyRoute<Req extends object>(seller: Seller<Req>, options: KeyRouteOptions): Admit<Req> {
  const keys = needKeys(seller, "pay.key()");
  assertKnownOptions("pay.key()", options, ["scopes", "optional"]);
  const { scopes = [], optional = false } = options;
  if (!Array.isArray(scopes)) throw new ConfigurationError("pay.key()'s scopes must be a list.");
  if (optional && scopes.length > 0)
    throw new ConfigurationError("pay.key() cannot need scopes of a key that is optional.");

  return async (incoming) => {
    const preflight = preflightReply(incoming);
    if (preflight) return { reply: preflight };
    try {
      const visit = createVisit(seller, incoming);
      const identity = await identify(keys, visit);
      const { desk, key, address, endUser } = identity;
      if (!optional) assertScopes(key, scopes);
      if (!optional && !key?.plan)
        throw new X402Error("FORBIDDEN", "This key holds only credits, and this route needs a plan.");

      const route = routeLabel(visit);
      const taken = await (key?.plan ? desk.plan(key) : desk.keyless(address));
      // A limit that was waived has counted nothing.
      if (taken.allowed && key?.plan && taken.resetAt !== undefined) countedByKeyRoute.add(incoming.native);
      // A caller's own mistakes count here, or there would be no limit on guessing.
      if (taken.allowed)
        return {
          sale: openPass(visit, identity, {
            ...quotaSpent(key?.plan ? "plan" : "keyless", taken),
            route,
            price: 0n,
            failsFrom: 500,
          }),
        };
      if (key) desk.note(key, { action: "refused", route, detail: "rate limit", status: 429, endUser });
      return { reply: limitReply(taken) };
    } catch (error) {
      return { reply: failureReply(error, seller.run) };
    }
  };
}
