// API keys with their limits, credits, caps and history, and a key that was bought.
import { LEASE_MS, PAYEE, paymentFor, SHOP, scriptedFacilitator } from "../market.mjs";

export const secretOf = (name) => `test_${name}_000000000000000000`;

export function openGate(world) {
  const { store, tollway } = world;
  const limits = { freeQuota: ["2/day"], keylessLimits: ["1/day"], payerLimits: ["1/day"] };
  const keystore = world.own(tollway.createKeystore({ store, env: {}, ...limits }));
  const facilitator = scriptedFacilitator();
  const pay = world.own(
    tollway.paywall({
      payTo: { "base-sepolia": PAYEE },
      facilitator,
      store,
      keystore,
      leaseMs: LEASE_MS,
      peerAddress: () => "192.0.2.1",
    }),
  );
  const answer = (request) => Response.json({ via: request.caller.via });
  const routes = {
    "/credits": pay({ price: "$0.25", coveredBy: ["credits"] }, answer),
    "/broken": pay({ price: "$0.25", coveredBy: ["credits"] }, () => new Response(null, { status: 500 })),
    "/free": pay("$0.25", answer),
    "/sample": pay({ price: "$0.25", free: "1/day" }, answer),
    "/key": pay.key({ optional: true }, answer),
    "/top-up": pay.topUp({ amount: "$2" }),
  };
  async function call(path, key, headers) {
    const method = path === "/top-up" ? "POST" : "GET";
    const init = { method, headers: { ...(key && { "x-api-key": key }), ...headers } };
    const response = await routes[path](new Request(SHOP + path, init));
    // This writes the history now, where a timer would decide which entries share a batch.
    await keystore.close();
    return response;
  }
  return { keystore, facilitator, pay, call };
}

/** All that the keystore tells of its keys. */
export async function readKeys(keystore) {
  const { keys } = await keystore.list();
  const describe = async (info) => ({
    info,
    balance: await keystore.balance(info.id),
    audit: (await keystore.audit(info.id)).entries,
  });
  return { keys: await Promise.all(keys.map(describe)), usage: await keystore.usage() };
}

export async function record(world) {
  const { keystore, call } = openGate(world);
  const create = (name, settings) => keystore.create({ owner: name, key: secretOf(name), ...settings });
  async function step(action) {
    await world.advance(1000);
    return action();
  }

  await create("plan", { limits: ["3/day"], scopes: ["read", "write"], expiresAt: new Date("2026-02-01") });
  for (const _ of [1, 2]) await step(() => call("/key", secretOf("plan")));
  await create("tiered", { tier: "pro", owner: "Zoë O'Neill" });
  for (const name of ["revoked", "rotated", "deleted"]) await create(name);
  await step(() => keystore.revoke(secretOf("revoked")));
  await step(() => keystore.delete(secretOf("deleted")));
  await step(() => keystore.addCredits(secretOf("rotated"), "$3", { reference: "welcome" }));
  const { key: rotated } = await step(() => keystore.rotate(secretOf("rotated")));

  await keystore.setOrganisation("acme", { caps: { daily: "$1.25" }, endUserCaps: { daily: "$0.25" } });
  await keystore.setTeam("research", { organisation: "acme", caps: { hourly: "$0.75" } });
  await keystore.setTeam("sales", { organisation: "acme" });
  const funded = {
    prepaid: {},
    capped: { caps: { hourly: "$5", daily: "$0.50" } },
    research: { team: "research" },
    sales: { team: "sales" },
  };
  for (const [name, settings] of Object.entries(funded)) {
    await create(name, { plan: false, ...settings });
    await step(() => keystore.addCredits(secretOf(name), "$1.000001", { reference: "invoice 1" }));
    await step(() => call("/credits", secretOf(name), { "x-end-user": name }));
  }
  await step(() => call("/broken", secretOf("prepaid")));
  for (const path of ["/free", "/sample", "/key"]) await step(() => call(path));

  // Sent twice, as after a lost answer, so that the key has an earlier secret too.
  const topUp = paymentFor(await call("/top-up"), "customer");
  const buy = () => step(async () => (await (await call("/top-up", undefined, topUp)).json()).key);
  const bought = [await buy(), await buy()];

  return { rotated, topUp, bought, read: await readKeys(keystore) };
}
