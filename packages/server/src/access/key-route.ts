import { ConfigurationError, X402Error } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { type Admit, type Grant, mapVerdict } from "../grant";
import { pricedRequests } from "../nested";
import type { KeyRouteOptions } from "../options";
import { failureReply, OUTCOME_HEADERS, preflightReply } from "../reply";
import { createContext } from "../request/context";
import type { Seller } from "../seller";
import { grantAllowance } from "./allowance-grant";
import { countedByKeyRoute, quotaSpent } from "./allowances";
import { assertScopes, identify, needKeys, routeLabel } from "./caller";
import { limitReply } from "./limits";

/** A route with no price, for keys within their limits. */
export function keyRoute<Req extends object>(seller: Seller<Req>, options: KeyRouteOptions): Admit<Req> {
  const keys = needKeys(seller, "pay.key()");
  assertKnownOptions("pay.key()", options, ["scopes", "optional"], {
    booleans: ["optional"],
    textLists: ["scopes"],
  });
  const { scopes = [], optional = false } = options;
  if (optional && scopes.length > 0)
    throw new ConfigurationError("pay.key() cannot need scopes of a key that is optional.");

  return async (incoming) => {
    const preflight = preflightReply(incoming);
    if (preflight) return { reply: preflight };
    try {
      const context = createContext(seller, incoming);
      const requester = await identify(keys, context);
      const { key, address, endUser } = requester;
      if (!optional) assertScopes(key, scopes);
      if (!optional && !key?.plan)
        throw new X402Error("FORBIDDEN", "This key holds only credits, and this route needs a plan.");

      const route = routeLabel(context);
      const taken = await (key?.plan ? keys.plan(key) : keys.keyless(address));
      // A limit that was waived has counted nothing.
      if (taken.allowed && key?.plan && taken.resetAt !== undefined) countedByKeyRoute.add(incoming.native);
      // A caller's own mistakes count here, or there would be no limit on guessing.
      if (taken.allowed) {
        const spent = {
          ...quotaSpent(key?.plan ? "plan" : "keyless", taken),
          route,
          price: 0n,
          failsFrom: 500,
        };
        return { grant: keepingOutcome(incoming.native, grantAllowance(context, requester, spent)) };
      }
      if (key) keys.note(key, { action: "refused", route, detail: "rate limit", status: 429, endUser });
      return { reply: limitReply(taken) };
    } catch (error) {
      return { reply: failureReply(error, seller.run) };
    }
  };
}

/** A handler's own receipt is dropped, but not that of a price further in. */
function keepingOutcome(request: object, grant: Grant): Grant {
  return mapVerdict(grant, (verdict, { headers }) =>
    "reply" in verdict || !pricedRequests.has(request)
      ? verdict
      : {
          ...verdict,
          headers: [...verdict.headers, ...headers.filter(([name]) => OUTCOME_HEADERS.includes(name))],
        },
  );
}
