import type { ExtensionRequest } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import type { Terms } from "../pricing/terms";
import type { Visit } from "../request/visit";

export function extensionRequest<Req>(visit: Visit<Req>, { route, listed }: Terms<Req>): ExtensionRequest {
  const { incoming, seller } = visit;
  const pattern = route.tableKey?.replace(/^[^/]*/, "") ?? incoming.pattern;
  return {
    method: incoming.method,
    url: visit.url(),
    pattern: pattern && (incoming.mount ?? "") + pattern,
    networks: [...new Set(listed.map(({ network }) => network))],
    store: seller.store,
    header: incoming.header,
    async purchaseId() {
      // A payment for little or nothing must not stand for all that the route could be made to do.
      const content = route.isMetered ? undefined : await visit.content();
      const price = [
        ...new Set(listed.map(({ network, asset, amount, payTo }) => [network, asset, amount, payTo].join())),
      ].sort();
      return content && digest([content, price]);
    },
  };
}
