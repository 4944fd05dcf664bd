import type { ExtensionRequest } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import type { Pricing } from "../config/route";
import type { RequestContext } from "../request/context";

export function extensionRequest<Req>(
  context: RequestContext<Req>,
  { route, listed }: Pricing<Req>,
): ExtensionRequest {
  const { incoming, seller } = context;
  const pattern = route.tableKey?.replace(/^[^/]*/, "") ?? incoming.pattern;
  return {
    method: incoming.method,
    url: context.url(),
    pattern: pattern && (incoming.mount ?? "") + pattern,
    networks: [...new Set(listed.map(({ network }) => network))],
    store: seller.store,
    header: incoming.header,
    async purchaseId() {
      // A payment for little or nothing must not stand for all that the route could be made to do.
      const content = route.isMetered ? undefined : await context.content();
      const price = [
        ...new Set(listed.map(({ network, asset, amount, payTo }) => [network, asset, amount, payTo].join())),
      ].sort();
      return content && digest([content, price]);
    },
  };
}
