import { Command } from "@langchain/langgraph";
import { expect, test } from "vitest";
import { MINUTE, SHOP } from "./market.mjs";
import { asJson, describeRecordings } from "./recordings";
import { openBuyer } from "./scenarios/budgets.mjs";
import { loadCheckpoints, openAgent, STATE, thread } from "./scenarios/langgraph.mjs";
import { openSite, reader } from "./scenarios/sign-in.mjs";

describeRecordings("budgets", ({ open, notes: { payment, spends, budgets } }) => {
  const spent = async ({ spending }) => (await spending.budgets(SHOP)).map((budget) => budget.spent);

  test("every payment and budget reads as the release read it", async () => {
    const { client } = openBuyer(await open());
    const { payments } = await client.spending.list();
    expect(asJson(payments)).toMatchObject(spends);
    expect(payments.map(({ state, dollars }) => `${state} ${dollars}`)).toEqual([
      "unknown 0.01",
      "refused 0.01",
      "paid 0.004",
      "paid 0.01",
    ]);
    expect(asJson(await client.spending.budgets(SHOP))).toMatchObject(budgets);
    expect(await spent(client)).toEqual(Array(4).fill("0.024"));
  });

  test("a budget stays spent", async () => {
    const buyer = openBuyer(await open());
    expect((await buyer.client.fetch(`${SHOP}/after`)).status).toBe(201);
    await expect(buyer.client.fetch(`${SHOP}/after`)).rejects.toMatchObject({
      code: "SPENDING_LIMIT_EXCEEDED",
    });
    expect(buyer.signed).toBe(1);
  });

  test("an unknown payment is resent, and counts once", async () => {
    const { client } = openBuyer(await open());
    expect((await client.send(payment, `${SHOP}/after`)).status).toBe(201);
    expect((await client.spending.list()).payments[0]).toMatchObject({ id: payment.id, state: "paid" });
    expect(await spent(client)).toEqual(Array(4).fill("0.024"));
  });
});

describeRecordings("sign-in", ({ open, notes: { used, unused } }) => {
  test("a proof for the release's challenge gets in once, and a used one does not", async () => {
    const { send } = openSite(await open());
    expect(await (await send(unused)).json()).toMatchObject({ via: "extension", wallet: reader.address });
    expect([(await send(unused)).status, (await send(used)).status]).toEqual([402, 402]);
  });

  test("the wallet signs in anew until its access ends", async () => {
    const world = await open();
    const { send, prove } = openSite(world);
    await world.advance(59 * MINUTE);
    expect((await send(await prove())).status).toBe(200);
    await world.advance(MINUTE);
    expect((await send(await prove())).status).toBe(402);
  });
});

describeRecordings("langgraph", ({ open, notes: { failed, sent, checkpoints } }) => {
  test("a node and a tool resend their unfinished payments, and sign nothing", async () => {
    const agent = await openAgent(await open());
    const update = await agent.nodes.fetchWithPaymentNode({ ...STATE, ...failed }, thread("lost"));
    expect(update).toMatchObject({ payment_completed: true, payment_error: "" });
    expect(await agent.tool.invoke({ url: STATE.api_url }, thread("lost"))).toMatch(/^Status 201\. Paid/);
    expect([agent.signed, agent.received]).toEqual([0, sent]);
  });

  test("the answer to the release's question counts, and it is not asked again", async () => {
    const agent = await openAgent(await open(), loadCheckpoints(checkpoints));
    const state = await agent.graph.invoke(new Command({ resume: "yes" }), thread("paused"));
    expect([state.payment_completed, agent.signed]).toEqual([true, 1]);
  });
});
