import { createHandler } from "@tollway/facilitator";
import { expect, test } from "vitest";
import { freePort } from "../support/redis.mjs";
import { listen, NETWORK, PAYEE, paymentFor, receiptOf, SHOP, scriptedFacilitator } from "./market.mjs";
import { describeRecordings } from "./recordings";
import { openFacilitator, requestFor } from "./scenarios/journal.mjs";
import { openGate, secretOf } from "./scenarios/keys.mjs";
import { openShop } from "./scenarios/ledger.mjs";
import { openTerminal } from "./terminal.mjs";

// Each released route, with what its answer holds. Add to the lists at each release, and take nothing out.

const text = expect.any(String);

async function expectRoutes(
  handler,
  routes: [route: string, answer: unknown, body?: object][],
  headers = {},
) {
  for (const [route, expected, body] of routes) {
    const [method, path] = route.split(" ");
    const response = await handler(new Request(SHOP + path, { method, headers, body: JSON.stringify(body) }));
    const answer = await (typeof expected === "string" ? response.text() : response.json());
    expect({ route, status: response.status, answer }).toMatchObject({
      route,
      status: 200,
      answer: expected,
    });
  }
}

describeRecordings("journal", ({ open, notes: { pendingId, listings } }) => {
  test("the facilitator's routes", async () => {
    const handler = createHandler(openFacilitator(await open()).facilitator, { metrics: async () => "up 1" });
    const bodyOf = (name: string) => {
      const [paymentPayload, paymentRequirements] = requestFor(name);
      return { x402Version: 2, paymentPayload, paymentRequirements };
    };
    const receipt = { success: true, transaction: text, network: NETWORK, payer: text };
    await expectRoutes(handler, [
      ["GET /health", { status: "ok" }],
      ["GET /ready", { status: "ready" }],
      ["GET /metrics", "up 1"],
      ["GET /supported", { kinds: expect.any(Array), extensions: expect.any(Array), signers: {} }],
      ["GET /discovery/resources", listings],
      [
        `GET /settlements/${pendingId}`,
        { id: pendingId, state: "pending", network: NETWORK, transaction: text },
      ],
      ["POST /verify", { isValid: true, payer: text }, bodyOf("one")],
      ["POST /settle", receipt, bodyOf("one")],
      ["POST /settle/batch", { receipts: [receipt] }, { payments: [bodyOf("two")] }],
    ]);
  });
});

describeRecordings("ledger", ({ open, notes: { entries } }) => {
  test("the status route", async () => {
    const { pay } = openShop(await open());
    await expectRoutes(
      pay.status(),
      entries.map(({ id, state, network, transaction, closed }) => [
        `GET /payments/${id}`,
        { id, state, network, closed, ...(transaction && { transaction }) },
      ]),
    );
  });
});

describeRecordings("keys", ({ open, notes: { read } }) => {
  const { info, balance, audit } = read.keys.find(({ info }) => info.owner === "capped");
  const { masked, source: _source, ...settings } = info;
  const shown = { ...settings, key: masked, source: "redis" };
  const done = (data: object) => ({ success: true, data });

  async function openAdmin() {
    const world = await open();
    const gate = openGate(world);
    const { key } = await gate.keystore.create({ owner: "ops", scopes: ["admin"] });
    return { world, pay: gate.pay, headers: { "x-api-key": key } };
  }

  test("the admin routes", async () => {
    const { pay, headers } = await openAdmin();
    const routes = [
      ["GET /api/keys", done({ total: 10, keys: expect.arrayContaining([expect.objectContaining(shown)]) })],
      ["GET /api/keys/usage", done({ usage: read.usage })],
      [`GET /api/keys/${info.id}`, done({ ...shown, balance })],
      [`GET /api/keys/${secretOf("capped")}`, done(shown)],
      [`GET /api/keys/${info.id}/audit`, done({ entries: audit })],
      [`PATCH /api/keys/${info.id}`, done({ ...shown, owner: "renamed" }), { owner: "renamed" }],
      [`DELETE /api/keys/${info.id}`, done({ deleted: true })],
      ["POST /api/keys/create", done({ id: text, key: text, owner: "new" }), { owner: "new" }],
    ];
    await expectRoutes(pay.admin(), routes, headers);
  });

  // This runs what `pnpm build` made.
  test("the proxy's own routes", async () => {
    const { world, headers } = await openAdmin();
    const [upstream, facilitator] = await Promise.all(
      [() => new Response("upstream"), createHandler(scriptedFacilitator())].map(
        async (handler) => `http://127.0.0.1:${await listen(world, handler)}`,
      ),
    );
    const metricsPort = await freePort();
    const url = await openTerminal(world).serve(
      "proxy",
      ...["--upstream", upstream, "--facilitator", facilitator, "--pay-to", `base-sepolia=${PAYEE}`],
      ...["--key-only", "--top-up", "/credits", "--admin", "/keys", "--status", "/payments"],
      ...["--metrics-port", `${metricsPort}`, ...world.backend.flags],
    );
    const topUp = (headers = {}) => fetch(`${url}/credits?amount=1`, { method: "POST", headers });
    const bought = await topUp(paymentFor(await topUp(), "newcomer"));
    expect(await bought.json()).toMatchObject({ key: text, id: text, credited: "1", balance: "1" });

    const { id } = receiptOf(bought).extra;
    const routes = [
      ["GET /anything", "upstream"],
      [`GET /payments/${id}`, { id, state: text, network: NETWORK, transaction: text }],
      [`GET /keys/${info.id}`, done({ ...shown, balance })],
    ];
    await expectRoutes(
      (request) => fetch(request.url.replace(SHOP, url), { headers: request.headers }),
      routes,
      headers,
    );
    expect(await (await fetch(`http://127.0.0.1:${metricsPort}/metrics`)).text()).toContain("tollway_proxy_");
  });
});
