import { listen, ready, settings } from "./process.mjs";

// Every app answers any path with the same small JSON. "bare" has no paywall.
const { vendor, framework, routes = 1, network, payTo, facilitator, canned } = settings();
const CONTENT = { forecast: "sunny" };
const keys = [...Array.from({ length: routes }, (_, at) => `GET /api/item-${at}`), "GET /users/:id"];
const tableOf = (route) => Object.fromEntries(keys.map((key) => [key, route]));

/** The least that any paywall could cost: middleware that sends one 402, written beforehand. */
function floor() {
  const { headers, body } = canned;
  const hook = (_request, reply, _done) => void reply.code(402).headers(headers).send(body);
  return {
    hono: async () => new Response(body, { status: 402, headers: { ...headers } }),
    express: (_req, res) => res.writeHead(402, { ...headers, "content-length": body.length }).end(body),
    fastify: Object.assign(async (app) => void app.addHook("preHandler", hook), {
      [Symbol.for("skip-override")]: true,
    }),
  }[framework];
}

async function gate() {
  if (vendor === "canned") return floor();
  if (vendor === "ours")
    return (await import(`@tollway/${framework}`))
      .paywall({ payTo: { [network]: payTo }, facilitator })
      .routes(tableOf("$0.01"));
  const { paymentMiddleware, x402ResourceServer } = await import(`@x402/${framework}`);
  const { HTTPFacilitatorClient } = await import("@x402/core/server");
  const { ExactEvmScheme } = await import("@x402/evm/exact/server");
  const server = new x402ResourceServer(new HTTPFacilitatorClient({ url: facilitator })).register(
    network,
    new ExactEvmScheme(),
  );
  return paymentMiddleware(tableOf({ accepts: { scheme: "exact", price: "$0.01", network, payTo } }), server);
}

const listeners = {
  async hono(paywall) {
    const app = new (await import("hono")).Hono();
    if (paywall) app.use(paywall);
    return (await import("@hono/node-server")).getRequestListener(app.get("*", (c) => c.json(CONTENT)).fetch);
  },
  async express(paywall) {
    const app = (await import("express")).default();
    if (paywall) app.use(paywall);
    return app.get("/*path", (_req, res) => res.json(CONTENT));
  },
  async fastify(paywall) {
    const app = (await import("fastify")).default();
    if (paywall) app.register(paywall);
    await app.get("/*", async () => CONTENT).ready();
    return app.routing;
  },
};

ready({ url: await listen(await listeners[framework](vendor === "bare" ? undefined : await gate())) });
