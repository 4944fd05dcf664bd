import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { AIMessage } from "@langchain/core/messages";
import { convertToOpenAITool } from "@langchain/core/utils/function_calling";
import {
  Command,
  END,
  interrupt,
  MemorySaver,
  MessagesAnnotation,
  START,
  StateGraph,
} from "@langchain/langgraph";
import { ToolNode } from "@langchain/langgraph/prebuilt";
import { createClient } from "@tollway/client";
import { findAsset, memoryStore } from "@tollway/core";
import { paywall } from "@tollway/express";
import { createKeystore } from "@tollway/keystore";
import {
  checkPaymentCompleted,
  checkPaymentRequired,
  createPaymentNodes,
  createPaymentTool,
  fetchWithPaymentNode,
  PaymentState,
  paymentNode,
} from "@tollway/langgraph";
import express from "express";
import { describe, expect, test, vi } from "vitest";
import { deferred, listen, proxy } from "../support/http";
import { faulty } from "../support/shop";
import { CENT, closeAfterTest, evmMarket, svmMarket, useEvm, useSvm } from "../support/world";

const evm = useEvm();
const svm = useSvm();
const SUNNY = '{"forecast":"sunny"}';
const thread = (thread_id) => ({ configurable: { thread_id } });
const keepLast = (...names) => Object.fromEntries(names.map((name) => [name, { reducer: (x, y) => y ?? x }]));
const channels = () => keepLast(...Object.keys(PaymentState), "processed", "error");

/** A seller behind a proxy that notes each payment. `shop.fault` decides what becomes of paid requests. */
async function open(market, options) {
  const pay = closeAfterTest(paywall({ payTo: market.payTo, facilitator: market.facilitator, ...options }));
  const sunny = (_req, res) => res.json({ forecast: "sunny" });
  const app = express()
    .get("/free", sunny)
    .get("/empty", (_req, res) => res.sendStatus(204))
    .get("/moved", (_req, res) => res.redirect("/weather"))
    .get("/weather", pay("$0.01"), sunny)
    .get("/dear", pay("$1.50"), sunny)
    .get("/ticket", pay("$0.01"), (_req, res) => res.redirect("/free"))
    .get("/voucher", pay("$0.01"), (req, res) => res.redirect(req.query.to))
    .get("/varying", (...args) => pay(shop.price)(...args), sunny)
    .get("/uncharged", (_req, res) => res.set("payment-outcome", "not-charged").sendStatus(500))
    .get("/broken", pay("$0.01"), (_req, res) => res.status(500).send("oops"))
    .get("/charged", pay({ price: "$0.01", settle: "before" }), (_req, res) => res.sendStatus(500))
    .get("/long", pay("$0.01"), (_req, res) => res.send("€".repeat(20_000)))
    .post("/echo", express.json(), pay("$0.01"), (req, res) => res.json(req.body ?? "posted"));
  if (options?.keystore) app.post("/credits", pay.topUp());
  const shop = { ...market, payments: new Set(), fault: () => {}, price: "$0.01" };
  const { url } = await proxy((await listen(app)).url, ({ headers, res }) => {
    if (!headers["payment-signature"]) return;
    shop.payments.add(headers["payment-signature"]);
    return shop.fault(res);
  });
  const policy = { wallets: [market.wallet], allowLocal: true, retry: { attempts: 1 } };
  return Object.assign(shop, {
    url,
    nodes: (more) => createPaymentNodes({ ...policy, ...more }),
    tool: (more) => createPaymentTool({ ...policy, ...more }),
    input: (path) => ({
      api_url: url + path,
      wallet_keypair: market.buyer,
      rpc_url: svm.rpcUrl,
      allow_local: true,
    }),
  });
}
const onSolana = async (funds) => open(await svmMarket(svm, funds));
const onEvm = async (options) => open(await evmMarket(evm), options);

function single(node, options) {
  return new StateGraph({ channels: channels() })
    .addNode("fetch", node)
    .setEntryPoint("fetch")
    .compile(options);
}

/** Asks first, then pays. `route` decides what follows the payment. */
function conditional(pay, route, targets, options) {
  const workflow = new StateGraph({ channels: channels() });
  workflow.addNode("fetch_api", async (state) => {
    const response = await fetch(state.api_url);
    if (response.status === 402) return { ...state, payment_required: true };
    return { ...state, api_response: await response.text() };
  });
  workflow.addNode("make_payment", pay);
  workflow.addNode("process", (state) => ({ ...state, processed: JSON.parse(state.api_response || "{}") }));
  workflow.addNode("error_handler", (state) => ({ ...state, error: state.payment_error }));
  workflow.setEntryPoint("fetch_api");
  workflow.addConditionalEdges("fetch_api", checkPaymentRequired, {
    payment_required: "make_payment",
    success: "process",
    error: "error_handler",
  });
  workflow.addConditionalEdges("make_payment", route, targets);
  return workflow.compile(options);
}

function retrying(pay, onRetry = () => {}, options = {}) {
  function route({ payment_error }) {
    if (payment_error?.includes("INSUFFICIENT_FUNDS")) return "error";
    if (payment_error) onRetry(payment_error);
    return payment_error ? "retry" : "continue";
  }
  return conditional(
    pay,
    route,
    { continue: "process", retry: "make_payment", error: "error_handler" },
    options,
  );
}

/** Everything that the checkpointer holds, as text. */
function dump({ storage, writes }) {
  const flatten = (value) => {
    if (value instanceof Uint8Array) return new TextDecoder().decode(value);
    return value && typeof value === "object" ? Object.values(value).map(flatten).join("\n") : String(value);
  };
  return flatten([storage, writes]);
}

describe("with the Keypair in the state", () => {
  test("one node fetches and pays", async () => {
    const shop = await onSolana();
    expect(await single(fetchWithPaymentNode).invoke(shop.input("/weather"))).toMatchObject({
      api_response: SUNNY,
      payment_completed: true,
      payment_required: false,
      payment_error: "",
    });
    expect(await shop.earned()).toBe(CENT);
  });

  test("a conditional flow pays only where it must, and routes failures", async () => {
    const shop = await onSolana();
    const app = conditional(paymentNode, checkPaymentCompleted, {
      completed: "process",
      failed: "error_handler",
    });
    for (const path of ["/free", "/weather"])
      expect((await app.invoke(shop.input(path))).processed).toEqual({ forecast: "sunny" });
    expect((await app.invoke(shop.input("/dear"))).error).toMatch(
      /^SPENDING_LIMIT_EXCEEDED: .*limit is \$1\./,
    );
    expect(await shop.earned()).toBe(CENT);
  });

  test("a node can be called from another, with no config", async () => {
    const shop = await onSolana();
    const app = single(async (state) => {
      const get = await fetchWithPaymentNode({ ...state, api_url: `${shop.url}/weather` });
      const post = await fetchWithPaymentNode({ ...state, api_url: `${shop.url}/echo`, http_method: "post" });
      return { processed: [get.api_response, post.api_response] };
    });
    expect((await app.invoke(shop.input(""))).processed).toEqual([SUNNY, '"posted"']);
    expect(await shop.earned()).toBe(2n * CENT);
  });

  test("the cap is whole dollars", async () => {
    const shop = await onSolana();
    const buy = (max_payment_amount) => fetchWithPaymentNode({ ...shop.input("/dear"), max_payment_amount });
    for (const cap of ["1", "1.0", "1.499999999", "0"])
      expect((await buy(cap)).payment_error).toContain("SPENDING_LIMIT_EXCEEDED");
    for (const cap of ["2", "$1.5"]) expect((await buy(cap)).api_response).toBe(SUNNY);
    expect(await shop.earned()).toBe(300n * CENT);
  });

  test("the retry loop stops at an empty wallet", async () => {
    const shop = await onSolana({ usdc: "$0" });
    expect((await retrying(paymentNode).invoke(shop.input("/weather"))).error).toMatch(
      /^INSUFFICIENT_FUNDS: /,
    );
  });

  test("a run after an aborted one resends its payment", async () => {
    const shop = await onSolana();
    const [abort, errors] = [new AbortController(), []];
    shop.fault = () => {
      if (abort.signal.aborted) return;
      abort.abort();
      return "lose answer";
    };
    const app = retrying(paymentNode, (error) => errors.push(error));
    await expect(app.invoke(shop.input("/weather"), { signal: abort.signal })).rejects.toThrow(/abort/i);
    expect((await app.invoke(shop.input("/weather"))).api_response).toBe(SUNNY);
    expect([shop.payments.size, await shop.earned(), errors]).toEqual([1, CENT, []]);
  });

  test.each([
    [{ api_url: undefined }, /^INVALID_REQUEST: api_url is missing/],
    [{ api_url: "file:///notes.txt" }, /^INVALID_REQUEST: api_url does not start/],
    [
      { api_url: "http://me:hunter2@127.0.0.1" },
      /^INVALID_REQUEST: api_url may not hold a user name or password\.$/,
    ],
    [{ api_url: `http://127.0.0.1/${"a".repeat(9000)}` }, /^INVALID_REQUEST: api_url is longer/],
    [{ http_method: "CONNECT" }, /^INVALID_REQUEST: http_method/],
    [{ allow_local: "false" }, /^INVALID_REQUEST: allow_local/],
    [{ rpc_url: "devnet" }, /^INVALID_REQUEST: rpc_url/],
    [{ wallet_keypair: { _keypair: {} } }, /^CONFIGURATION_ERROR: wallet_keypair.*createPaymentNodes/],
    ...[1, "", "-1", "1e3", "1,000", "1 USDC"].map((cap) => [
      { max_payment_amount: cap },
      /^INVALID_REQUEST: max_/,
    ]),
  ])("bad input %# is named in payment_error", async (fields, error) => {
    const state = { api_url: (await listen()).url, wallet_keypair: svm.buyer, allow_local: true, ...fields };
    expect((await single(fetchWithPaymentNode).invoke(state)).payment_error).toMatch(error);
  });
});

describe("createPaymentNodes", () => {
  test("pays on either chain, and no key reaches a checkpoint", async () => {
    const [a, b] = [await onEvm(), await onSolana()];
    const checkpointer = new MemorySaver();
    const app = single(a.nodes({ wallets: [a.wallet, b.wallet] }).fetchWithPaymentNode, { checkpointer });
    for (const shop of [a, b]) {
      await app.invoke({ api_url: `${shop.url}/weather` }, thread("t"));
      expect(await shop.earned()).toBe(CENT);
    }
    const { values } = await app.getState(thread("t"));
    expect(Object.keys(values).sort().join()).toBe(
      "api_response,api_url,payment_completed,payment_error,payment_required",
    );

    // The same search finds a key that is put in the state, so it would find one here.
    const secret = Buffer.from(b.buyer.secretKey);
    const forms = [
      secret.toString("base64"),
      secret.toString("hex"),
      secret.join(),
      JSON.stringify({ ...b.buyer.secretKey }),
    ];
    const holdsKey = (saver) => forms.some((form) => dump(saver).includes(form));
    const careless = new MemorySaver();
    await single(fetchWithPaymentNode, { checkpointer: careless }).invoke(b.input("/free"), thread("t"));
    expect([holdsKey(careless), holdsKey(checkpointer)]).toEqual([true, false]);
    expect(dump(checkpointer)).toContain("sunny");
    // Nothing in it is long and opaque enough to be an EVM key or a payment.
    expect(dump(checkpointer)).not.toMatch(/[\w+/]{43}/);
  });

  test("each pass clears what the last one left", async () => {
    const shop = await onEvm();
    const app = single(shop.nodes().fetchWithPaymentNode, { checkpointer: new MemorySaver() });
    const pass = async (path) => {
      const state = await app.invoke({ api_url: shop.url + path }, thread("t"));
      const code = state.payment_error.split(":")[0];
      return [state.api_response, code, checkPaymentRequired(state), checkPaymentCompleted(state)];
    };
    expect(await pass("/weather")).toEqual([SUNNY, "", "success", "completed"]);
    expect(await pass("/dear")).toEqual(["", "SPENDING_LIMIT_EXCEEDED", "payment_required", "failed"]);
    expect(await pass("/empty")).toEqual(["", "", "success", "completed"]);
    expect(await pass("/broken")).toEqual(["", "HTTP_ERROR", "error", "failed"]);
    expect(await pass("/free")).toEqual([SUNNY, "", "success", "completed"]);
    expect(await shop.earned()).toBe(CENT);
  });

  test("paymentNode pays nothing unless payment_required is true", async () => {
    const shop = await onEvm();
    const { payment_error } = await shop.nodes().paymentNode({ api_url: `${shop.url}/weather` });
    expect([payment_error, shop.payments.size]).toEqual([expect.stringContaining("payment_required"), 0]);
  });

  test("the state lowers a cap and never raises one", async () => {
    const shop = await onEvm();
    const usdc = (maxPerRequest) => [
      { network: evm.network, address: findAsset(evm.network, "USDC").address, maxPerRequest },
    ];
    for (const [options, max_payment_amount] of [
      [{ maxPerRequest: "$0.005" }, "100"],
      [{ maxPerRequest: "$5" }, "0.005"],
      [{ assets: usdc(5000n) }, "0.5"],
      [{ assets: usdc(5_000_000n), maxPerRequest: "$0.001" }, "0.005"],
    ]) {
      const state = { api_url: `${shop.url}/weather`, max_payment_amount };
      expect((await shop.nodes(options).fetchWithPaymentNode(state)).payment_error).toMatch(
        /^SPENDING_LIMIT_EXCEEDED: .*limit is (\$0\.005|5000 atomic units)\./,
      );
    }
    expect(shop.payments.size).toBe(0);
  });

  test("one budget covers every cap that states name", async () => {
    const shop = await onEvm();
    const app = single(shop.nodes({ budget: { amount: "$0.03", per: "total" } }).fetchWithPaymentNode);
    const states = await Promise.all(
      [undefined, "0.1", "0.2", "0.3", "0.4", "9"].map((max_payment_amount, n) =>
        app.invoke({ api_url: `${shop.url}/weather?${n}`, max_payment_amount }),
      ),
    );
    expect(states.filter((state) => state.payment_completed)).toHaveLength(3);
    expect(await shop.earned()).toBe(3n * CENT);
  });

  test("approve can pause the graph for a person", async () => {
    const shop = await onEvm();
    const node = shop.nodes({ approve: () => interrupt("Pay?") === "yes" }).fetchWithPaymentNode;
    const app = single(node, { checkpointer: new MemorySaver() });
    const paused = await app.invoke({ api_url: `${shop.url}/weather` }, thread("t"));
    expect([paused.__interrupt__?.[0].value, shop.payments.size]).toEqual(["Pay?", 0]);
    expect((await app.invoke(new Command({ resume: "yes" }), thread("t"))).api_response).toBe(SUNNY);
    expect(await shop.earned()).toBe(CENT);
  });

  describe("an answer to an interrupt", () => {
    const approve = ({ dollars }) => interrupt(dollars) === "yes";
    const question = (state) => state.__interrupt__?.[0].value;
    const answer = (app, resume) => app.invoke(new Command({ resume }), thread("t"));
    const pausing = (shop, checkpointer = new MemorySaver()) =>
      single(shop.nodes({ approve }).fetchWithPaymentNode, { checkpointer });

    test.each([
      ["yes", 99n],
      ["no", 0n],
    ])("does not cover a price that changed during the pause: %s", async (second, cents) => {
      const shop = await onEvm();
      const app = pausing(shop);
      expect(question(await app.invoke({ api_url: `${shop.url}/varying` }, thread("t")))).toBe("0.01");
      shop.price = "$0.99";
      expect([question(await answer(app, "yes")), shop.payments.size]).toEqual(["0.99", 0]);
      expect(question(await answer(app, second))).toBeUndefined();
      expect(await shop.earned()).toBe(cents * CENT);
    });

    test("does not pass from a paid redirect to its target", async () => {
      const shop = await onEvm();
      shop.price = "$0.50";
      const app = pausing(shop);
      await app.invoke({ api_url: `${shop.url}/voucher?to=/varying` }, thread("t"));
      expect(question(await answer(app, "yes"))).toBe("0.5");
      expect((await answer(app, "no")).payment_completed).toBe(false);
      expect(await shop.earned()).toBe(CENT);
    });

    test("does not pass to a parallel call", async () => {
      const shop = await onEvm();
      shop.price = "$0.50";
      const node = shop.nodes({ approve }).fetchWithPaymentNode;
      async function both() {
        const calls = ["/weather", "/varying"].map((path) => node({ api_url: shop.url + path }));
        await Promise.allSettled(calls);
        return { processed: await Promise.all(calls) };
      }
      const app = single(both, { checkpointer: new MemorySaver() });
      let state = await app.invoke({}, thread("t"));
      while (question(state)) state = await answer(app, question(state) === "0.01" ? "yes" : "no");
      expect(state.processed.map(({ payment_completed }) => payment_completed)).toEqual([true, false]);
      expect(shop.payments.size).toBeGreaterThan(0);
      for (const header of shop.payments) expect(JSON.parse(atob(header)).accepted.amount).toBe("10000");
    });

    test("is asked for again if the store has lost the question", async () => {
      const [shop, checkpointer] = [await onEvm(), new MemorySaver()];
      await pausing(shop, checkpointer).invoke({ api_url: `${shop.url}/weather` }, thread("t"));
      const restarted = pausing(shop, checkpointer);
      expect([question(await answer(restarted, "yes")), shop.payments.size]).toEqual(["0.01", 0]);
      expect((await answer(restarted, "yes")).api_response).toBe(SUNNY);
    });
  });

  test("credits are bought once, and a top-up is never taken for the content", async () => {
    const store = memoryStore();
    const shop = await onEvm({ store, keystore: createKeystore({ store }) });
    const node = shop.nodes({
      credits: [{ topUpUrl: `${shop.url}/credits`, amount: "$1" }],
    }).fetchWithPaymentNode;
    const state = { api_url: `${shop.url}/weather` };
    shop.fault = () => "lose request";
    expect((await node(state)).payment_error).toMatch(/^SETTLEMENT_PENDING: /);
    shop.fault = () => {};
    for (const _ of [1, 2]) expect((await node(state)).api_response).toBe(SUNNY);
    expect([shop.payments.size, await shop.earned()]).toEqual([1, 100n * CENT]);
  });

  test("a wallet's error is not quoted", async () => {
    const shop = await onEvm();
    const wallet = { supports: () => true, sign: () => Promise.reject(new Error("https://node/hunter2")) };
    const state = await shop
      .nodes({ wallets: [wallet] })
      .fetchWithPaymentNode({ api_url: `${shop.url}/weather` });
    expect(state.payment_error).toBe('INTERNAL_ERROR: A wallet or a hook threw "Error".');
  });

  test.each([
    [{ maxPerRequst: "$1" }, /no option "maxPerRequst"/],
    [{ fetch }, /address guard/],
    [{ allowLocal: "yes" }, /allowLocal/],
    [{ timeoutMs: 0 }, /timeoutMs/],
    [{ maxResponseBytes: 1.5 }, /maxResponseBytes/],
    [{ resolve: [] }, /resolve/],
    [{ wallets: [] }, /wallets/],
  ])("bad options %# are refused at once", (options, error) => {
    for (const create of [createPaymentNodes, createPaymentTool])
      expect(() => create({ wallets: [{ supports: () => false, sign: vi.fn() }], ...options })).toThrow(
        error,
      );
  });
});

describe("a payment whose outcome is unknown", () => {
  test.each([
    ["/weather", "lose answer"],
    ["/weather", "lose request"],
    ["/moved", "lose answer"],
    ["/ticket", "lose answer"],
  ])("is resent by the retry loop, and is in no checkpoint: %s, %s", async (path, fault) => {
    const shop = await onEvm();
    const [checkpointer, errors] = [new MemorySaver(), []];
    shop.fault = () => (errors.length < 2 ? fault : undefined);
    const app = retrying(shop.nodes().paymentNode, (error) => errors.push(error), { checkpointer });
    const state = await app.invoke({ api_url: shop.url + path }, thread("t"));

    expect(state).toMatchObject({ processed: { forecast: "sunny" }, payment_error: "" });
    expect(errors).toEqual(Array(2).fill(expect.stringMatching(/^SETTLEMENT_PENDING: /)));
    expect([shop.payments.size, await shop.earned()]).toEqual([1, CENT]);
    const [header] = shop.payments;
    for (const secret of [header, JSON.parse(atob(header)).payload.signature])
      expect(dump(checkpointer)).not.toContain(secret);

    await app.invoke({ api_url: shop.url + path }, thread("t"));
    expect(await shop.earned()).toBe(2n * CENT);
  });

  test("survives a restart in a shared store, and without one is not signed again", async () => {
    const shop = await onEvm();
    const [store, checkpointer] = [memoryStore(), new MemorySaver()];
    const run = (options, input) =>
      single(shop.nodes(options).fetchWithPaymentNode, { checkpointer }).invoke(input, thread("t"));
    shop.fault = () => "lose answer";
    await run({ store }, { api_url: `${shop.url}/weather` });
    shop.fault = () => {};
    for (const _ of [1, 2])
      expect((await run({}, {})).payment_error).toMatch(/^SETTLEMENT_PENDING: .*not in the store/);
    expect((await run({ store }, {})).api_response).toBe(SUNNY);
    const { payments } = await createClient({ wallets: [shop.wallet], store }).spending.list();
    expect(payments).toMatchObject([{ state: "paid", dollars: "0.01" }]);
    expect([shop.payments.size, await shop.earned()]).toEqual([1, CENT]);
  });

  test("stays with its thread, and only one of two twins takes it over", async () => {
    const shop = await onEvm();
    const node = shop.nodes().fetchWithPaymentNode;
    const run = (id) => node({ api_url: `${shop.url}/weather` }, thread(id));
    shop.fault = () => "lose answer";
    await run("a");
    shop.fault = () => {};
    await run("b");
    expect(shop.payments.size).toBe(2);
    const twins = await Promise.all([run("a"), run("a")]);
    expect(twins.map((state) => state.api_response)).toEqual([SUNNY, SUNNY]);
    expect([shop.payments.size, await shop.earned()]).toEqual([3, 3n * CENT]);
  });

  test("is kept when the graph aborts", async () => {
    const shop = await onEvm();
    const store = memoryStore();
    const app = single(shop.nodes({ store }).fetchWithPaymentNode);
    const [abort, state] = [new AbortController(), { api_url: `${shop.url}/weather` }];
    shop.fault = () => {
      abort.abort();
      return "hang";
    };
    await expect(app.invoke(state, { signal: abort.signal })).rejects.toThrow(/abort/i);
    shop.fault = () => {};
    expect((await app.invoke(state)).api_response).toBe(SUNNY);
    const { payments } = await createClient({ wallets: [shop.wallet], store }).spending.list();
    expect(payments).toMatchObject([{ state: "paid" }]);
    expect([shop.payments.size, await shop.earned()]).toEqual([1, CENT]);
  });

  test.each([
    ["/charged", /^SETTLEMENT_PENDING: /],
    ["/long", /^SETTLEMENT_PENDING: .*BODY_TOO_LARGE/],
  ])("includes one that bought no usable content: %s", async (path, error) => {
    const shop = await onEvm();
    const node = shop.nodes({ maxResponseBytes: 100 }).fetchWithPaymentNode;
    for (const _ of [1, 2]) expect((await node({ api_url: shop.url + path })).payment_error).toMatch(error);
    expect([shop.payments.size, await shop.earned()]).toEqual([1, CENT]);
  });

  test("includes one that got an error with no word on the charge", async () => {
    const shop = await onEvm();
    const [node, state] = [shop.nodes().fetchWithPaymentNode, { api_url: `${shop.url}/weather` }];
    shop.fault = (res) => res.writeHead(500).end();
    expect((await node(state)).payment_error).toMatch(/^SETTLEMENT_PENDING: .*HTTP_ERROR: .*500/);
    shop.fault = () => {};
    expect((await node(state)).api_response).toBe(SUNNY);
    expect([shop.payments.size, await shop.earned()]).toEqual([1, CENT]);
  });

  test("does not include a refused one", async () => {
    const shop = await open(await evmMarket(evm, "$0"));
    const node = shop.nodes().fetchWithPaymentNode;
    for (const _ of [1, 2])
      expect((await node({ api_url: `${shop.url}/weather` })).payment_error).toMatch(/^INSUFFICIENT_FUNDS: /);
    expect(shop.payments.size).toBe(2);
  });

  test("does not include a refused one whose call ended in another error", async () => {
    const shop = await onEvm();
    let approvals = 0;
    function approve() {
      if (++approvals === 1) shop.price = "$0.02";
      if (approvals === 2) throw new Error("Away");
      return true;
    }
    const [node, state] = [shop.nodes({ approve }).fetchWithPaymentNode, { api_url: `${shop.url}/varying` }];
    expect((await node(state)).payment_error).toMatch(/^INTERNAL_ERROR: /);
    expect((await node(state)).api_response).toBe(SUNNY);
    expect([approvals, await shop.earned()]).toEqual([3, 2n * CENT]);
  });

  test.each(["/broken", "/uncharged"])("includes a paid redirect to %s, which takes no money", async (to) => {
    const shop = await onEvm();
    const node = shop.nodes().fetchWithPaymentNode;
    for (const _ of [1, 2, 3]) {
      const { payment_error } = await node({ api_url: `${shop.url}/voucher?to=${to}` });
      expect(payment_error).toMatch(/^SETTLEMENT_PENDING: .*HTTP_ERROR/);
    }
    expect(await shop.earned()).toBe(CENT);
  });

  test.each([
    ["nodes", ({ fetchWithPaymentNode: node }, api_url) => node({ api_url })],
    ["tool", (tool, url) => tool.invoke({ url })],
  ])("is not taken over under another budgetName: %s", async (kind, run) => {
    const [shop, other, store] = [await onEvm(), await evmMarket(evm), memoryStore()];
    const alice = shop[kind]({ store, budgetName: "alice" });
    const bob = shop[kind]({ store, budgetName: "bob", wallets: [other.wallet] });
    shop.fault = () => "lose answer";
    await run(alice, `${shop.url}/weather`);
    shop.fault = () => {};
    await run(bob, `${shop.url}/weather`);
    expect(shop.payments.size).toBe(2);
    expect(JSON.stringify(await run(alice, `${shop.url}/weather`))).toContain("sunny");
    expect([shop.payments.size, await shop.earned()]).toEqual([2, 2n * CENT]);
  });

  test("cannot arise from a payment that was not written down", async () => {
    const shop = await onEvm();
    const store = faulty((method, [key]) => method === "set" && key.startsWith("unfinished:"));
    const state = await shop.nodes({ store }).fetchWithPaymentNode({ api_url: `${shop.url}/weather` });
    expect([state.payment_error, shop.payments.size]).toEqual([
      expect.stringMatching(/^STORE_UNAVAILABLE: /),
      0,
    ]);
  });
});

describe("limits", () => {
  const nodeWith = (options) =>
    createPaymentNodes({ wallets: [{ supports: () => false, sign: vi.fn() }], allowLocal: true, ...options })
      .fetchWithPaymentNode;

  test("an endless body is cut off", async () => {
    const { url } = await listen((_req, res) => {
      const pour = () => res.write("x".repeat(65_536), (error) => error || pour());
      pour();
    });
    expect((await nodeWith()({ api_url: url })).payment_error).toMatch(/^BODY_TOO_LARGE: .*1048576 bytes/);
  });

  test.each([
    ["head", () => {}],
    ["body", (_req, res) => res.write("x")],
  ])("a %s that never comes times out", async (_, listener) => {
    const { payment_error } = await nodeWith({ timeoutMs: 100 })({ api_url: (await listen(listener)).url });
    expect(payment_error).toBe("NETWORK_ERROR: The call took over 100 ms.");
  });

  test("the graph's abort closes the connection", async () => {
    const [abort, closed] = [new AbortController(), deferred()];
    const { url } = await listen((_req, res) => {
      res.on("close", () => closed.resolve("closed"));
      abort.abort();
    });
    const app = single(nodeWith({ timeoutMs: 600_000 }));
    await expect(app.invoke({ api_url: url }, { signal: abort.signal })).rejects.toThrow(/abort/i);
    expect(await closed.promise).toBe("closed");
  });
});

describe("createPaymentTool", () => {
  /** What a model that makes this call is told. */
  async function ask(tool, args) {
    const app = new StateGraph(MessagesAnnotation)
      .addNode("tools", new ToolNode([tool]))
      .addEdge(START, "tools")
      .addEdge("tools", END)
      .compile();
    const call = new AIMessage({ content: "", tool_calls: [{ id: "1", name: tool.name, args }] });
    return (await app.invoke({ messages: [call] })).messages.at(-1).content;
  }

  test("pays for the request that a model chooses, and resends after a lost answer", async () => {
    const shop = await onEvm();
    const tool = shop.tool();
    expect(Object.keys(convertToOpenAITool(tool).function.parameters.properties).join()).toBe(
      "url,method,body,max_payment_amount",
    );
    const args = { url: `${shop.url}/echo`, method: "POST", body: '{"city":"Oslo"}' };
    shop.fault = () => "lose answer";
    expect(await ask(tool, args)).toMatch(/^SETTLEMENT_PENDING: /);
    shop.fault = () => {};
    expect(await ask(tool, args)).toMatch(
      /^Status 200\. Paid in transaction "0x\w{64}"\.\n\n{"city":"Oslo"}$/,
    );
    expect([shop.payments.size, await shop.earned()]).toEqual([1, CENT]);
  });

  test("a model cannot lift the cap", async () => {
    const shop = await onEvm();
    const [tool, url] = [shop.tool({ maxPerRequest: "$0.005" }), `${shop.url}/weather`];
    expect(await ask(tool, { url, max_payment_amount: "100" })).toMatch(
      /^SPENDING_LIMIT_EXCEEDED: .*\$0\.005\.$/,
    );
    expect(await ask(tool, { url, maxPerRequest: "$100" })).toContain("did not match expected schema");
    expect(await ask(shop.tool(), { url, max_payment_amount: "0.001" })).toMatch(/^SPENDING_LIMIT_EXCEEDED/);
    expect(await ask(tool, { url, body: "{}" })).toBe("INVALID_REQUEST: A GET cannot have a body.");
    expect(shop.payments.size).toBe(0);
  });

  test("a long result is cut at a whole character", async () => {
    const shop = await onEvm();
    const [head, body] = (await ask(shop.tool(), { url: `${shop.url}/long` })).split("\n\n");
    expect([head, body]).toEqual([expect.stringContaining("cut short"), "€".repeat(Math.floor(16_384 / 3))]);
  });
});

test("the example pays once, and is refused once", async () => {
  const example = fileURLToPath(new URL("../../examples/langgraph/index.js", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [example]);
  expect(stdout).toMatch(/^It will be sunny\.\nSPENDING_LIMIT_EXCEEDED: .*\nThe seller holds 10000 atomic/);
});
