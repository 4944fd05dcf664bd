import { createHash } from "node:crypto";
import { createAccount } from "@solana/spl-token";
import { Connection, Keypair, PublicKey } from "@solana/web3.js";
import { PaymentPendingError, readPayment, readQuote, readReceipt, wrapFetch } from "@tollway/client";
import { memoryStore } from "@tollway/core";
import { paywall } from "@tollway/express";
import { svmWallet } from "@tollway/svm/client";
import { createProcessor, defaultRpcUrl } from "@tollway/svm/direct";
import express from "express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { adapters } from "../support/adapters";
import { listen, proxy } from "../support/http";
import { memo, send, transfer } from "../support/solana";
import { CENT, svmFacilitator, svmMarket, useSvm } from "../support/world";

const svm = useSvm();
const newMarket = () => svmMarket(svm, { usdc: "$10", gas: true });
const bound = (request) => memo(`x402:${createHash("sha256").update(request.payment_id).digest("hex")}`);
const reasonOf = async (response) => [response.status, (await response.json()).error.details.reason];

function travel(seconds) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + seconds * 1000, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}

async function shop(route = {}, { chain, start = adapters["Express 5"], ...options } = {}) {
  const market = await newMarket();
  const handler = vi.fn(({ payment }) => ({ body: `content for ${payment.payer}` }));
  const facilitator = svmFacilitator(svm, { signers: [], direct: true, ...chain });
  const price = { price: "$0.01", schemes: ["exact-direct"], ...route };
  const server = await start(
    { payTo: market.payTo, facilitator, ...options },
    ["/item", "/other"].map((path) => ({ path, price, handler })),
  );
  const url = `${server.url}/item`;
  return {
    ...market,
    handler,
    url,
    origin: server.url,
    ask: async (target = url) => (await fetch(target)).json(),
    pay: (...more) => send(svm, [market.buyer], [transfer(svm.usdc, market.buyer, market.seller), ...more]),
    /** As the dialect's leanest client does: four fields. */
    present({ payment_id, payment_address }, signature, target = url) {
      return fetch(target, {
        headers: {
          "x-payment-authorization": btoa(
            JSON.stringify({ payment_id, actual_amount: "0.01", signature, payment_address }),
          ),
        },
      });
    },
  };
}

test.each(Object.entries(adapters))(
  "our client pays our seller on %s, with no fee payer",
  async (_name, start) => {
    const s = await shop({}, { start });
    const before = svm.transactions().length;
    const response = await s.client.fetch(s.url);
    expect(await response.text()).toBe(`content for ${s.payer}`);
    expect(svm.transactions().slice(before)).toEqual([
      { signature: readReceipt(response).transaction, err: null },
    ]);
    expect(await s.earned()).toBe(CENT);
  },
);

describe("the seller", () => {
  test("states the offer flat in the body, and stores nothing for an unpaid request", async () => {
    const store = memoryStore();
    const s = await shop({ description: "Item" }, { store });
    const first = await s.ask();
    expect(first).toMatchObject({
      max_amount_required: "0.01",
      asset_type: "SPL",
      asset_address: svm.usdc,
      payment_address: s.payTo[svm.network],
      network: "solana-devnet",
      resource: "/item",
      description: "Item",
      nonce: expect.any(String),
      accepts: [],
    });
    expect(Date.parse(first.expires_at)).toBeGreaterThan(Date.now());
    const writes = [vi.spyOn(store, "set"), vi.spyOn(store, "compareAndSet")];
    expect((await s.ask()).payment_id).not.toBe(first.payment_id);
    for (const write of writes) expect(write).not.toHaveBeenCalled();
  });

  test("takes direct transfers only where a route opts in, and the buyer prefers a sponsored payment", async () => {
    const chain = { signers: [svm.facilitator] };
    const closed = await shop({ schemes: undefined }, { chain });
    expect(await closed.ask()).not.toHaveProperty("payment_id");
    expect(await reasonOf(await closed.present({ payment_id: "x" }, await closed.pay()))).toEqual([
      403,
      "no_matching_offer",
    ]);
    const both = await shop({ schemes: ["exact-direct", "exact"] }, { chain });
    expect(readPayment(await both.client.fetch(both.url)).scheme).toBe("exact");
  });

  test("lets a transaction pay once, under any id and however often it is sent", async () => {
    const s = await shop({ allowUnboundTransfers: true });
    const [first, second] = [await s.ask(), await s.ask()];
    const signature = await s.pay();
    const statuses = await Promise.all(
      Array.from({ length: 20 }, async (_, n) => (await s.present(n % 2 ? first : second, signature)).status),
    );
    expect(statuses.filter((status) => status === 200)).toHaveLength(1);
    for (const request of [first, second])
      await expect
        .poll(async () => reasonOf(await s.present(request, signature)))
        .toEqual([403, "payment_already_used"]);
    expect(s.handler).toHaveBeenCalledOnce();
  });

  test.each([false, true])(
    "does not let an onlooker spend a bound transfer (allowUnboundTransfers: %s)",
    async (allowUnboundTransfers) => {
      const s = await shop({ allowUnboundTransfers });
      const request = await s.ask();
      const signature = await s.pay(bound(request));
      expect(await reasonOf(await s.present(await s.ask(), signature))).toEqual([
        403,
        "invalid_exact_direct_memo_mismatch",
      ]);
      expect((await s.present(request, signature)).status).toBe(200);
    },
  );

  test.each([
    [false, 403],
    [true, 200],
  ])(
    "with allowUnboundTransfers: %s, answers an older client's bare transfer with %i",
    async (allowUnboundTransfers, status) => {
      const s = await shop({ allowUnboundTransfers });
      expect((await s.present(await s.ask(), await s.pay())).status).toBe(status);
    },
  );

  test.each([
    ["amount_not_received", (s) => [transfer(svm.usdc, s.buyer, s.seller, { amount: CENT - 1n })]],
    ["amount_not_received", (s) => [transfer(svm.usdc, s.buyer, svm.seller)]],
    ["amount_not_received", () => []],
    [
      "amount_not_received",
      async (s) => {
        const mint = await svm.createMint({ decimals: 6 });
        for (const { publicKey } of [s.buyer, s.seller]) await svm.mintTo(mint, publicKey, CENT);
        return [transfer(mint, s.buyer, s.seller)];
      },
    ],
    ["transaction_failed", (s) => [transfer(svm.usdc, s.buyer, s.seller, { amount: 10n ** 12n })]],
  ])("believes only the chain: %s (%#)", async (reason, instructions) => {
    const s = await shop();
    const request = await s.ask();
    const signature = await send(svm, [s.buyer], [...(await instructions(s)), bound(request)]);
    expect(await reasonOf(await s.present(request, signature))).toEqual([
      403,
      `invalid_exact_direct_${reason}`,
    ]);
    expect(s.handler).not.toHaveBeenCalled();
  });

  test("refuses a transfer that is bound to two ids, or that goes to a side account of the payee's", async () => {
    const s = await shop();
    const request = await s.ask();
    const twice = await s.pay(bound(request), bound(await s.ask()));
    expect(await reasonOf(await s.present(request, twice))).toEqual([
      403,
      "invalid_exact_direct_memo_mismatch",
    ]);

    const side = await createAccount(
      new Connection(svm.rpcUrl, "confirmed"),
      s.buyer,
      new PublicKey(svm.usdc),
      s.seller.publicKey,
      Keypair.generate(),
    );
    const aside = transfer(svm.usdc, s.buyer, s.seller);
    aside.keys[2].pubkey = side;
    const signature = await send(svm, [s.buyer], [aside, bound(request)]);
    expect(await reasonOf(await s.present(request, signature))).toEqual([
      403,
      "invalid_exact_direct_amount_not_received",
    ]);
  });

  test("does not let an id from a cheap route pay for a dear one at the same URL", async () => {
    const { payTo, client } = await newMarket();
    const pay = paywall({ payTo, facilitator: svmFacilitator(svm, { direct: true }) });
    const [cheap, dear] = ["$0.01", "$5"].map((price) => pay({ price, schemes: ["exact-direct"] }));
    const { url } = await listen(
      express().use((req, res, next) => (req.get("x-size") ? dear : cheap)(req, res, next)),
    );
    const { headers } = await client.createPayment(await readQuote(await fetch(url)), {
      allowTransfer: true,
    });
    expect((await (await fetch(url, { headers: { ...headers, "x-size": "large" } })).json()).error).toMatch(
      /amount_not_received/,
    );
  });

  test("takes a bound transfer although the chain's clock is behind", async () => {
    const s = await shop();
    travel(600);
    const request = await s.ask();
    vi.useRealTimers();
    const signature = await s.pay(bound(request));
    travel(600);
    expect((await s.present(request, signature)).status).toBe(200);
  });

  test("does not count a sponsored payment again as a direct transfer", async () => {
    const s = await shop();
    const request = await s.ask();
    const signature = await send(
      svm,
      [svm.facilitator, s.buyer],
      [transfer(svm.usdc, s.buyer, s.seller), bound(request)],
    );
    expect(await reasonOf(await s.present(request, signature))).toEqual([
      403,
      "invalid_exact_direct_sponsored_transfer",
    ]);
  });

  test("refuses a transfer from before the id was issued", async () => {
    const s = await shop({ allowUnboundTransfers: true });
    const signature = await s.pay();
    travel(120);
    expect(await reasonOf(await s.present(await s.ask(), signature))).toEqual([
      403,
      "invalid_exact_direct_transaction_too_old",
    ]);
  });

  test("refuses an id that is forged, for another URL, or past its expiry and grace", async () => {
    const s = await shop({ allowUnboundTransfers: true });
    const [request, forOther] = [await s.ask(), await s.ask(`${s.origin}/other`)];
    const signature = await s.pay();
    const cheaper = { payment_id: request.payment_id.replace(".10000.", ".1.") };
    for (const id of [{ payment_id: "made-up" }, cheaper, forOther])
      expect(await reasonOf(await s.present(id, signature))).toEqual([403, "no_matching_offer"]);
    travel(300 + 901);
    expect(await reasonOf(await s.present(request, signature))).toEqual([403, "no_matching_offer"]);
    expect((await s.present(request, "not a signature")).status).toBe(400);
  });

  test("honours the price that it quoted, for the request that it quoted", async () => {
    let price = "$0.01";
    const s = await shop({ price: () => price });
    const payment = await s.client.createPayment(await readQuote(await fetch(s.url)), {
      allowTransfer: true,
    });
    price = "$0.02";
    expect((await fetch(s.url, { headers: { ...payment.headers, "x-size": "large" } })).status).toBe(402);
    expect((await fetch(s.url, payment)).status).toBe(200);
  });

  test("answers 503 until the transaction has reached its commitment", async () => {
    const s = await shop({}, { chain: { commitment: "finalized" } });
    const request = await s.ask();
    const signature = await s.pay(bound(request));
    const early = await s.present(request, signature);
    expect([early.status, early.headers.get("retry-after"), (await early.json()).error.retryable]).toEqual([
      503,
      "1",
      true,
    ]);
    await svm.advanceSlots(40);
    expect((await s.present(request, signature)).status).toBe(200);
  });

  test("takes the same proof again after its handler has failed", async () => {
    const s = await shop();
    s.handler.mockRejectedValueOnce(new Error("boom"));
    const failed = await s.client.fetch(s.url);
    expect([failed.status, readReceipt(failed).success]).toEqual([500, true]);
    expect((await s.client.send(readPayment(failed), s.url)).status).toBe(200);
    expect(await s.earned()).toBe(CENT);
  });

  test("does not offer them through a facilitator that ignores the memo", async () => {
    const { payTo } = await newMarket();
    const supported = { kinds: [{ x402Version: 2, scheme: "exact-direct", network: svm.network }] };
    const pay = paywall({ payTo, facilitator: { url: "http://127.0.0.1:1", supported } });
    expect(
      (await fetch((await listen(express().use(pay({ price: "$1", schemes: ["exact-direct"] })))).url))
        .status,
    ).toBe(500);
  });
});

describe("the buyer", () => {
  /** A stand-in for a server that speaks only the flat dialect. */
  async function flatServer(market, answer, change = {}) {
    const request = {
      max_amount_required: "0.01",
      asset_type: "SPL",
      asset_address: svm.usdc,
      payment_address: market.payTo[svm.network],
      network: "solana-devnet",
      expires_at: new Date(Date.now() + 300_000).toISOString().slice(0, -1),
      nonce: "n",
      payment_id: "id-1",
      resource: "/",
      ...change,
    };
    const seen = [];
    const { url } = await listen((req, res) => {
      const header = req.headers["x-payment-authorization"];
      if (header) seen.push(JSON.parse(atob(header)));
      res.writeHead(header ? answer(seen.length) : 402).end(JSON.stringify(request));
    });
    return { url, seen, request };
  }

  test("pays a server of the flat dialect, and resends the proof on its 403", async () => {
    const market = await newMarket();
    const { url, seen, request } = await flatServer(market, (count) => (count < 3 ? 403 : 200));
    expect((await market.client.fetch(url)).status).toBe(200);
    const { signature } = svm.transactions().at(-1);
    expect(seen).toEqual(
      Array(3).fill({
        payment_id: "id-1",
        actual_amount: "0.01",
        payment_address: request.payment_address,
        asset_address: svm.usdc,
        network: "solana-devnet",
        timestamp: expect.any(String),
        signature,
        public_key: market.payer,
        transaction_hash: signature,
      }),
    );
    const landed = await new Connection(svm.rpcUrl, "confirmed").getTransaction(signature, {
      maxSupportedTransactionVersion: 0,
    });
    expect(Buffer.from(landed.transaction.message.compiledInstructions.at(-1).data)).toEqual(
      bound(request).data,
    );
    expect(await market.earned()).toBe(CENT);
  });

  test.each([402, 403, 500])("never sends a second transfer when the answer is %i", async (status) => {
    const market = await newMarket();
    await expect(market.client.fetch((await flatServer(market, () => status)).url)).rejects.toThrow(
      PaymentPendingError,
    );
    expect(await market.earned()).toBe(CENT);
  });

  test("makes one transfer a call, and none in createPayment unless allowed", async () => {
    const s = await shop();
    await expect(s.client.createPayment(await readQuote(await fetch(s.url)))).rejects.toThrow(
      /allowTransfer/,
    );
    s.handler.mockReturnValue({ status: 302, headers: { location: "/other" } });
    await expect(s.client.fetch(s.url)).rejects.toThrow(PaymentPendingError);
    expect(await s.earned()).toBe(CENT);
  });

  test("sends one transfer although its node drops it and the seller's node is behind", async () => {
    let lookups = 0;
    const behind = await proxy(
      svm.rpcUrl,
      ({ body, res }) => `${body}`.includes("getTransaction") && lookups++ < 2 && res.end('{"result":null}'),
    );
    const s = await shop({}, { chain: { rpcUrl: behind.url } });
    svm.dropNextTransactions(1);
    expect((await s.client.fetch(s.url)).status).toBe(200);
    expect(await s.earned()).toBe(CENT);
  });

  test("hands back the proof when it is aborted after the transfer has left", async () => {
    const s = await shop();
    const controller = new AbortController();
    const rpc = await proxy(
      svm.rpcUrl,
      ({ body }) => void (`${body}`.includes("sendTransaction") && controller.abort()),
    );
    const error = await wrapFetch(fetch, { wallets: [svmWallet(s.buyer, { rpcUrl: rpc.url })] })(
      s.url,
      controller,
    ).catch((thrown) => thrown);
    expect((await s.client.send(error.payment, s.url)).status).toBe(200);
    expect(await s.earned()).toBe(CENT);
  });

  test.each([
    ["SPENDING_LIMIT_EXCEEDED", { max_amount_required: "1.01" }],
    ["PAYMENT_EXPIRED", { expires_at: "2020-01-01T00:00:00Z" }],
    ["NO_PAYABLE_OFFER", { max_amount_required: "0.0000001" }],
    ["NO_PAYABLE_OFFER", { payment_address: Keypair.generate().publicKey.toBase58() }],
    ["NO_PAYABLE_OFFER", {}, { direct: false }],
    ["INSUFFICIENT_FUNDS", {}, {}, { usdc: "$1" }],
  ])(
    "sends nothing and says %s (%#)",
    async (code, change, options = {}, funds = { usdc: "$10", gas: true }) => {
      const market = await svmMarket(svm, funds);
      const before = svm.transactions().length;
      const paidFetch = wrapFetch(fetch, {
        wallets: [svmWallet(market.buyer, { rpcUrl: svm.rpcUrl, ...options })],
      });
      await expect(paidFetch((await flatServer(market, () => 200, change)).url)).rejects.toMatchObject({
        code,
      });
      expect(svm.transactions()).toHaveLength(before);
    },
  );
});

test("the processor creates a payment and the payee's account, verifies it, and reads balances", async () => {
  const payee = Keypair.generate().publicKey.toBase58();
  const s = await shop({ payTo: { [svm.network]: payee } });
  const processor = createProcessor({ network: svm.network, rpcUrl: svm.rpcUrl });
  const request = await s.ask();
  expect(await processor.getTokenBalance(payee)).toBe(0n);
  await expect(
    processor.createPayment({ ...request, max_amount_required: "11" }, s.buyer),
  ).rejects.toMatchObject({ availableAmount: 1000n * CENT });

  const authorization = await processor.createPayment(request, s.buyer);
  expect([await processor.getTokenBalance(payee, svm.usdc), await svm.balanceOf(payee)]).toEqual([
    CENT,
    CENT,
  ]);
  expect(await processor.verifyPayment(authorization, request)).toEqual({
    status: "settled",
    payer: s.payer,
    transaction: authorization.signature,
  });
  expect(
    (await processor.verifyPayment(authorization, { ...request, max_amount_required: "0.02" })).status,
  ).toBe("refused");
  expect(
    (await fetch(s.url, { headers: { "x-payment-authorization": btoa(JSON.stringify(authorization)) } }))
      .status,
  ).toBe(200);
  expect(["solana-mainnet", "solana-devnet"].map(defaultRpcUrl)).toEqual([
    "https://api.mainnet-beta.solana.com",
    "https://api.devnet.solana.com",
  ]);
});
