import { ConfigurationError } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { administer } from "@tollway/keystore/internal";
import type { Answerer } from "../grant";
import type { AdminOptions } from "../options";
import { failureReply, jsonReply, preflightReply } from "../reply";
import { jsonOrEmpty } from "../request/body-reader";
import { createContext } from "../request/context";
import type { Seller } from "../seller";
import { pathOf } from "../table/readings";
import { assertScopes, identify, needKeys, queryOf } from "./caller";
import { limitHeaders, limitReply } from "./limits";

/** Manages keys over HTTP, for keys with the scope "admin". */
export function adminRoutes<Req>(seller: Seller<Req>, options: AdminOptions): Answerer<Req> {
  const keys = needKeys(seller, "pay.admin()");
  assertKnownOptions("pay.admin()", options, ["path"], { texts: ["path"] });
  const base = (options.path ?? "/api/keys").replace(/\/$/, "");
  if (base && !base.startsWith("/")) throw new ConfigurationError('pay.admin()\'s path must start with "/".');

  return async (incoming) => {
    try {
      const preflight = preflightReply(incoming);
      if (preflight) return preflight;
      const context = createContext(seller, incoming);
      const { key } = await identify(keys, context);
      assertScopes(key, ["admin"]);
      const limits = await keys.keystore.consume(key);
      if (!limits.allowed) return limitReply(limits);
      const data = await administer(keys.keystore, {
        method: incoming.method,
        path: pathOf(incoming.target),
        base,
        query: Object.fromEntries(queryOf(incoming)),
        json: () => jsonOrEmpty(context),
      });
      return jsonReply(200, { success: true, data }, limitHeaders(limits));
    } catch (error) {
      return failureReply(error, seller.run);
    }
  };
}
