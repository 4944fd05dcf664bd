// A seller's payments, in each state and with each flag. Each has a payer of its own, named after it.
import { setTimeout as sleep } from "node:timers/promises";
import {
  addressOf,
  LEASE_MS,
  MINUTE,
  PAYEE,
  paymentFor,
  receiptOf,
  SHOP,
  scriptedFacilitator,
} from "../market.mjs";

export const BYTES = Uint8Array.from([0, 255, 39, 10, 226, 130, 172]);

const endless = () => new ReadableStream({ start: (controller) => controller.enqueue(BYTES) });

export function openShop(world, store = world.store) {
  const facilitator = scriptedFacilitator();
  const shop = { facilitator, runs: 0, unresolved: [], errors: [], quote: "$0.03", isBroken: false };
  const pay = world.tollway.paywall({
    payTo: { "base-sepolia": PAYEE },
    facilitator,
    store,
    leaseMs: LEASE_MS,
    maxOwed: "$0.01",
    hooks: {
      onUnresolved: (entry) => shop.unresolved.push(entry),
      onError: (error) => shop.errors.push(error),
    },
  });
  const route = (options, body = () => BYTES) =>
    pay({ price: "$0.01", maxTimeoutSeconds: 3600, ...options }, (request) => {
      shop.runs++;
      if (options.schemes) request.meter.add("$0.004");
      if (shop.isBroken) return new Response(null, { status: 500 });
      return new Response(body(), { status: 201, headers: { "x-report": "7" } });
    });
  const routes = {
    "/after": route({}),
    "/before": route({ settle: "before" }),
    "/background": route({ settle: "background" }),
    "/stream": route({}, endless),
    "/quoted": route({ price: () => shop.quote }),
    "/metered": route({ schemes: ["upto"] }),
    "/metered-stream": route({ schemes: ["upto"] }, endless),
  };
  const send = ({ path, headers }) => routes[path](new Request(SHOP + path, { headers }));
  const sign = async (name, path, options) => ({
    path,
    headers: paymentFor(await send({ path }), name, options),
  });
  return Object.assign(shop, { pay: world.own(pay), send, sign });
}

export async function record(world) {
  const { store } = world;
  const payments = {};
  const keys = {};

  // Each payment has a paywall to itself, whose `close` waits for the work that follows a response.
  async function buy(name, path, { outcome, isBroken, end, through, ...options } = {}) {
    await world.advance(1000);
    const shop = Object.assign(openShop(world, through), { isBroken });
    shop.facilitator.outcomes[addressOf(name)] = outcome;
    payments[name] = await shop.sign(name, path, options);
    const response = await shop.send(payments[name]);
    if (end === "crash") {
      const reader = response.body.getReader();
      await reader.read();
      world.atEnd(() => reader.cancel());
      // The crash comes once the stream's first use is on record.
      const { id } = receiptOf(response).extra;
      while ((await shop.pay.payments.get(id)).amount === 0n) await sleep(1);
    } else {
      await (end === "hang up" ? response.body.cancel() : response.arrayBuffer());
      await shop.pay.close();
    }
    keys[name] = (shop.facilitator.settled[0] ?? shop.facilitator.verified[0]).idempotencyKey;
  }

  await buy("closedUndelivered", "/before", { isBroken: true });
  await buy("closedUnknown", "/after", { outcome: "settlement_pending" });
  await buy("unpaid", "/background", { outcome: "insufficient_funds" });
  await world.advance(61 * MINUTE);
  const shop = openShop(world);
  shop.facilitator.outcomes[addressOf("closedUnknown")] = "settlement_pending";
  await shop.pay.reconcile();

  await buy("paid", "/after");
  await buy("anonymous", "/after", { identifier: null });
  await buy("failed", "/after", { outcome: "insufficient_funds" });
  await buy("undelivered", "/before", { isBroken: true });
  await buy("brokenStream", "/stream", { end: "hang up" });
  const set = (key, ...rest) =>
    key.endsWith(":response") ? Promise.reject(new Error("Full.")) : store.set(key, ...rest);
  await buy("unstored", "/after", { through: { ...store, set } });
  await buy("unknown", "/after", { outcome: "settlement_pending" });
  await buy("owed", "/background", { outcome: "settlement_pending" });
  await buy("metered", "/metered");
  await buy("partial", "/metered-stream", { end: "hang up" });
  await buy("streaming", "/metered-stream", { end: "crash" });
  await buy("meteredUncharged", "/metered", { isBroken: true });
  payments.quoted = await shop.sign("quoted", "/quoted");

  const { payments: entries } = await shop.pay.payments.list();
  return { payments, keys, entries };
}
