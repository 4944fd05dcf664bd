import { createFacilitator, createHandler } from "@tollway/facilitator";
import type { Blockchain } from "../model/chain";
import { modelChain } from "../model/chain-client";
import type { Program, Service } from "../model/service";
import type { SharedStore } from "../model/store";
import type { World } from "../model/world";

/** The real facilitator and its routes, with a note taken of each success that it reports. */
export function startFacilitator(
  world: World,
  chain: Blockchain,
  store: SharedStore,
  service: Service,
): Program {
  const facilitator = createFacilitator({
    chains: [modelChain(world, chain)],
    store: store.connect(service),
    leaseMs: world.settings.facilitatorLeaseMs,
    hooks: { onError() {} },
  });
  const serve = createHandler({
    ...facilitator,
    async settle(payload, requirements, options) {
      const receipt = await facilitator.settle(payload, requirements, options);
      const payment = receipt.success ? chain.facts.paymentIn(JSON.stringify(payload)) : undefined;
      payment?.successes.push({ at: world.clock.now, key: options?.idempotencyKey });
      return receipt;
    },
  });
  return {
    serve(request, connection) {
      if (request.url.endsWith("/settle"))
        chain.facts.paymentIn(connection.requestBody)?.settleCalls.push(connection);
      return serve(request);
    },
  };
}
