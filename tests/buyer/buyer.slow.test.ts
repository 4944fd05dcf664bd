import { inspect } from "node:util";
import { createClient, PaymentPendingError, readQuote, readReceipt, wrapFetch } from "@tollway/client";
import { decodePayment, InsufficientFundsError, PaymentExpiredError, X402Error } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { paywall } from "@tollway/express";
import express from "express";
import { describe, expect, test, vi } from "vitest";
import { deferred, listen, proxy, readAll } from "../support/http";
import { CENT, evmMarket, useEvm } from "../support/world";

const evm = useEvm();
const base64 = (value) => Buffer.from(JSON.stringify(value)).toString("base64");
const stream = (...chunks) => ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk)));

async function echo(req, res) {
  const { "content-type": type, "content-length": length, authorization, "x-custom": custom } = req.headers;
  const seen = JSON.stringify({
    method: req.method,
    type,
    length,
    authorization,
    custom,
    body: `${await readAll(req)}`,
  });
  res.send(seen.replace(/formdata-undici-\d+/g, "boundary"));
}

/** /free and /paid echo the request. /to/307?url=… redirects, and so does /paid-to/307?url=…. */
async function echoShop(market) {
  const { payTo, facilitator, ...rest } = market ?? (await evmMarket(evm));
  const pay = paywall({ payTo, facilitator });
  const requests = [];
  const redirect = (req, res) => res.redirect(Number(req.params.status), req.query.url);
  const app = express().use((req, _res, next) => requests.push(req) && next());
  app
    .all("/free", echo)
    .all("/paid", pay("$0.01"), echo)
    .all("/to/:status", redirect)
    .all("/paid-to/:status", pay("$0.01"), redirect);
  const paidPaths = () =>
    requests.filter(({ headers }) => headers["payment-signature"]).map(({ path }) => path);
  return {
    ...rest,
    payTo,
    facilitator,
    paidPaths,
    url: (await listen(app.all("/loop", (_req, res) => res.redirect("/loop")))).url,
  };
}

describe("behaves as fetch does", () => {
  const form = () => {
    const data = new FormData();
    data.set("file", new Blob(["hello"]), "a.txt");
    return data;
  };
  const post = (body) => (url) => [url, { method: "POST", body: body(), duplex: "half" }];
  const inputs = {
    "a URL object": (url) => [new URL(url)],
    "headers as pairs": (url) => [
      url,
      {
        headers: [
          ["x-custom", "a"],
          ["x-custom", "b"],
        ],
      },
    ],
    "a Request": (url) => [new Request(url, { method: "PUT", body: "é", headers: { authorization: "a" } })],
    "a Request with overrides": (url) => [
      new Request(url, { method: "PUT", body: "old", headers: { authorization: "a" } }),
      { method: "PATCH", body: "new", headers: { "x-custom": "b" } },
    ],
    "a Request with form data": (url) => [new Request(url, { method: "POST", body: form() })],
    "a Request with a stream": (url) => [
      new Request(url, { method: "POST", body: stream("a", "b"), duplex: "half" }),
    ],
    "no body": post(() => undefined),
    text: post(() => "é"),
    bytes: post(() => new Uint8Array([1, 104, 105, 2]).subarray(1, 3)),
    "a Blob": post(() => new Blob(["a"], { type: "text/x" })),
    URLSearchParams: post(() => new URLSearchParams({ a: "b c" })),
    FormData: post(form),
    "a stream": post(() => stream("a", "b", "c")),
    "an async iterable": post(async function* () {
      yield Buffer.from("a");
    }),
  };

  test.each(Object.entries(inputs))("for %s", async (_name, input) => {
    const { url, client, earned } = await echoShop();
    const expected = await (await fetch(...input(`${url}/free`))).json();
    expect(await (await client.fetch(...input(`${url}/free`))).json()).toEqual(expected);
    const { length, ...paid } = await (await client.fetch(...input(`${url}/paid`))).json();
    // A stream's length is known by the time that it is sent again.
    expect({ ...paid, length: expected.length && length }).toEqual(expected);
    expect(await earned()).toBe(CENT);
  });

  test.each([301, 302, 303, 307, 308])(
    "through a %i, within an origin and across two, paying only where it lands",
    async (status) => {
      const near = await echoShop();
      const far = await echoShop(near);
      const init = { method: "POST", body: "order", headers: { authorization: "a", "x-custom": "b" } };
      for (const { url } of [near, far]) {
        const expected = await fetch(`${near.url}/to/${status}?url=${url}/free`, init);
        const response = await near.client.fetch(`${near.url}/to/${status}?url=${url}/paid`, init);
        expect([response.url, response.redirected, response.clone().redirected]).toEqual([
          `${url}/paid`,
          true,
          true,
        ]);
        expect(await response.json()).toEqual(await expected.json());
      }
      expect([near.paidPaths(), far.paidPaths(), await near.earned()]).toEqual([
        ["/paid"],
        ["/paid"],
        2n * CENT,
      ]);
    },
  );

  test("for manual, refused and endless redirects", async () => {
    const { url, client } = await echoShop();
    expect((await client.fetch(`${url}/to/302?url=/paid`, { redirect: "manual" })).status).toBe(302);
    for (const args of [
      [`${url}/to/302?url=/paid`, { redirect: "error" }],
      [`${url}/loop`],
      [`${url}/to/302?url=data:,x`],
      ["nonsense"],
    ]) {
      await expect(client.fetch(...args)).rejects.toThrow(TypeError);
    }
  });

  test("for a signal that aborts before the call, while signing or while resending", async () => {
    const { url, wallet, paidPaths } = await echoShop();
    const reason = new Error("stop");
    await expect(
      wrapFetch(fetch, { wallets: [wallet] })(
        new Request(`${url}/paid`, { signal: AbortSignal.abort(reason) }),
      ),
    ).rejects.toBe(reason);

    const signing = new AbortController();
    const interrupted = { ...wallet, sign: (...args) => signing.abort(reason) ?? wallet.sign(...args) };
    await expect(wrapFetch(fetch, { wallets: [interrupted] })(`${url}/paid`, signing)).rejects.toBe(reason);
    expect(paidPaths()).toEqual([]);

    const resending = new AbortController();
    const busy = await proxy(
      url,
      ({ headers, res }) =>
        headers["payment-signature"] &&
        res.writeHead(503, { "retry-after": "9" }).end(() => setTimeout(() => resending.abort(reason), 20)),
    );
    await expect(wrapFetch(fetch, { wallets: [wallet] })(`${busy.url}/paid`, resending)).rejects.toBe(reason);
  });

  test("for a signal that aborts while a wallet or an upload stalls", async () => {
    const { url, wallet } = await echoShop();
    const stalled = { ...wallet, sign: () => deferred().promise };
    const body = new ReadableStream({ start: (controller) => controller.enqueue(Buffer.alloc(2 ** 21)) });
    for (const init of [{}, { method: "POST", body, duplex: "half" }]) {
      const call = wrapFetch(fetch, { wallets: [stalled] })(`${url}/paid`, {
        ...init,
        signal: AbortSignal.timeout(300),
      });
      await expect(call).rejects.toMatchObject({ name: "TimeoutError" });
    }
  });

  test("for a streamed upload: a free one is live and unlimited, and a priced one too large to keep is not paid for", async () => {
    const { url, wallet, paidPaths } = await echoShop();
    const paidFetch = wrapFetch(fetch, { wallets: [wallet], maxBodyBytes: 4 });
    const arrived = deferred();
    const sink = await listen((req, res) => req.once("data", arrived.resolve).pipe(res));
    async function* upload() {
      yield Buffer.from("first ");
      await arrived.promise;
      yield Buffer.from("last");
    }
    expect(await (await paidFetch(sink.url, { method: "POST", body: upload(), duplex: "half" })).text()).toBe(
      "first last",
    );
    await expect(
      paidFetch(`${url}/paid`, { method: "POST", body: upload(), duplex: "half" }),
    ).rejects.toMatchObject({ code: "BODY_TOO_LARGE" });
    expect(paidPaths()).toEqual([]);
  });

  test("for options that only the runtime knows, and for a 402 that is not x402", async () => {
    const { wallet } = await evmMarket(evm);
    const inner = vi.fn(async () => new Response("Top up your plan", { status: 402 }));
    expect(
      await (await wrapFetch(inner, { wallets: [wallet] })("http://shop.test", { cf: { a: 1 } })).text(),
    ).toBe("Top up your plan");
    expect(inner.mock.calls[0][1].cf).toEqual({ a: 1 });
  });
});

test("a payment does not follow a redirect, and its receipt is kept", async () => {
  const near = await echoShop();
  const far = await echoShop(near);
  const response = await near.client.fetch(`${near.url}/paid-to/307?url=${far.url}/free`);
  expect([response.status, readReceipt(response).success, far.paidPaths()]).toEqual([200, true, []]);
});

test("a chain of paid redirects shares one cap", async () => {
  const { url, wallet, earned } = await echoShop();
  await expect(
    wrapFetch(fetch, { wallets: [wallet], maxPerRequest: "$0.01" })(`${url}/paid-to/302?url=/paid`),
  ).rejects.toMatchObject({
    name: "PaymentPendingError",
    retryable: false,
    receipt: { success: true },
    cause: { code: "SPENDING_LIMIT_EXCEEDED" },
  });
  expect(await earned()).toBe(CENT);
});

describe("against a scripted seller", () => {
  const offer = (change) => ({
    scheme: "exact",
    network: "eip155:84532",
    amount: "10000",
    asset: evm.usdc,
    payTo: evm.seller.address,
    maxTimeoutSeconds: 60,
    ...change,
  });
  const challenge = (accepts, error) => (res) =>
    res
      .writeHead(402, {
        "payment-required": base64({
          x402Version: 2,
          error,
          resource: { url: "http://elsewhere.test" },
          accepts,
        }),
      })
      .end();
  const status = (code, headers) => (res) => res.writeHead(code, headers).end();
  const token = `0x${"3".repeat(40)}`;

  /** Gives the answers in turn, and the last one from then on. */
  async function run(answers, options = {}) {
    const sent = [];
    const { url } = await listen((req, res) => {
      if (req.headers["payment-signature"]) sent.push(req.headers["payment-signature"]);
      (answers.length > 1 ? answers.shift() : answers[0])(res);
    });
    const result = await wrapFetch(fetch, {
      wallets: [evmWallet(evm.buyer)],
      retry: { delayMs: 1, attempts: 7 },
      ...options,
    })(url).catch((error) => error);
    return { result, sent, signed: [...new Set(sent)].map(decodePayment) };
  }

  test("skips offers that it cannot read or pay, and caps the one that it signs", async () => {
    const skipped = [
      null,
      { scheme: "exact" },
      offer({ scheme: "future" }),
      offer({ network: "cosmos:1" }),
      offer({ extra: { paymentFlow: "escrow" } }),
      offer({ extra: { assetTransferMethod: "erc7710" } }),
      offer({ payTo: "nobody" }),
      offer({ amount: "1000001" }),
      offer({ asset: "USDC" }),
      offer({ asset: token, extra: { name: "USDC", version: "2", decimals: 6 } }),
    ];
    const { signed } = await run([challenge([...skipped, offer({ amount: "1000000" })]), status(200)]);
    expect(signed).toMatchObject([{ payload: { authorization: { value: "1000000" } } }]);
  });

  test.each([
    [
      "SPENDING_LIMIT_EXCEEDED",
      () => [offer({ scheme: "future", amount: "1" }), offer({ amount: "100001" })],
    ],
    ["NO_PAYABLE_OFFER", () => [offer({ asset: token, extra: { name: "T", version: "1" } })]],
    ["NO_PAYABLE_OFFER", () => []],
    ["INVALID_PAYMENT_REQUEST", () => "none"],
  ])("signs nothing and says %s", async (code, accepts) => {
    const { result, sent } = await run([challenge(accepts())], { maxPerRequest: "$0.10" });
    expect([result.code, sent]).toEqual([code, []]);
  });

  test("spends a listed token up to its own cap", async () => {
    const priced = (amount) => offer({ amount, asset: token, extra: { name: "T", version: "1" } });
    const assets = [{ network: "base-sepolia", address: token, maxPerRequest: 500n }];
    expect(
      (await run([challenge([priced("501"), priced("500")]), status(200)], { assets })).signed,
    ).toMatchObject([{ accepted: { amount: 500n } }]);
  });

  test("resends the same payment on a lost response, 409, 502, 503 and settlement_pending", async () => {
    const pending = status(402, {
      "payment-response": base64({ success: false, errorReason: "settlement_pending", transaction: "0x1" }),
    });
    const { result, sent, signed } = await run([
      challenge([offer()]),
      (res) => res.destroy(),
      status(409, { "retry-after": "0" }),
      status(502),
      status(503),
      pending,
      status(200),
    ]);
    expect([result.status, sent.length, signed.length]).toEqual([200, 6, 1]);
  });

  test("after a lost response, an unrelated error is not taken for the outcome", async () => {
    const lost = (res) => res.destroy();
    const cutShort = (res) => res.writeHead(200, { "content-length": 9 }).write("half", () => res.destroy());
    expect((await run([challenge([offer()]), cutShort, status(429), status(204)])).result.status).toBe(204);
    expect((await run([challenge([offer()]), lost, status(500)])).result).toBeInstanceOf(PaymentPendingError);
  });

  test.each([520, 521, 522, 523, 524])("resends the same payment on %i", async (code) => {
    const { result, sent, signed } = await run([challenge([offer()]), status(code), status(200)]);
    expect([result.status, sent.length, signed.length]).toEqual([200, 2, 1]);
  });

  test.each([
    ["fetch failed", 402, "SETTLEMENT_PENDING"],
    ["fetch failed", 500, "SETTLEMENT_PENDING"],
    ["terminated", 402, "SETTLEMENT_PENDING"],
    ["The request expired", 402, "SETTLEMENT_PENDING"],
    ["unexpected_settle_error", 402, "SETTLEMENT_PENDING"],
    ["settle_exact_svm_transaction_confirmation_timed_out", 402, "SETTLEMENT_PENDING"],
    ["transaction_failed", 402, "SETTLEMENT_PENDING"],
    [undefined, 402, "SETTLEMENT_PENDING"],
    ["insufficient_funds", 402, "INSUFFICIENT_FUNDS"],
    ["invalid_exact_evm_signature", 402, "PAYMENT_VERIFICATION_FAILED"],
  ])("a failed receipt that says %j, with status %i, is %s", async (errorReason, code, expected) => {
    const receipt = { "payment-response": base64({ success: false, errorReason, transaction: "" }) };
    const { result, signed } = await run([challenge([offer()]), status(code, receipt)]);
    expect([result.code, signed.length]).toEqual([expected, 1]);
  });

  test("a bare 402 is unknown, and not-charged makes any reason definite", async () => {
    expect((await run([challenge([offer()]), status(402)])).result).toBeInstanceOf(PaymentPendingError);
    const receipt = base64({ success: false, errorReason: "fetch failed", transaction: "" });
    const refuse = (res) =>
      challenge([offer()])(
        res.setHeader("payment-response", receipt).setHeader("payment-outcome", "not-charged"),
      );
    expect((await run([challenge([offer()]), refuse])).result.code).toBe("PAYMENT_VERIFICATION_FAILED");
  });

  test("the wallet hears that a payment has ended only once its outcome is known", async () => {
    const wallet = evmWallet(evm.buyer);
    const sign = vi.fn(wallet.sign);
    const answers = [challenge([offer()]), status(503), status(503), status(200)];
    const { url } = await listen((_req, res) => answers.shift()(res));
    const client = createClient({ wallets: [{ ...wallet, sign }], retry: { attempts: 1 } });
    const { payment } = await client.fetch(url).catch((error) => error);
    await expect(client.send(payment, url)).rejects.toThrow(PaymentPendingError);
    const { ended } = sign.mock.calls[0][1];
    expect(ended.aborted).toBe(false);
    await client.send(payment, url);
    expect(ended.aborted).toBe(true);
  });

  describe("with cached quotes", () => {
    const paid = status(200, { "payment-response": base64({ success: true, transaction: "0x1" }) });

    /** `answer` is given whether the request has a payment. */
    async function caching(answer, options) {
      const requests = [];
      const { url } = await listen((req, res) => {
        const isPaid = "payment-signature" in req.headers || "x-payment" in req.headers;
        requests.push(isPaid ? "paid" : "unpaid");
        answer(isPaid)(res);
      });
      const paidFetch = wrapFetch(fetch, { wallets: [evmWallet(evm.buyer)], cacheQuotes: true, ...options });
      return { requests, call: (init) => paidFetch(url, init) };
    }

    test("a refusal of an offer that still stands is not signed for again", async () => {
      let [verdict, height] = [paid, 0];
      const ask = (error) => challenge([offer({ extra: { lastValidBlockHeight: height++ } })], error);
      const { call, requests } = await caching((isPaid) => (isPaid ? verdict : ask()));
      await call();
      verdict = ask("denied_by_hook");
      await expect(call()).rejects.toMatchObject({ details: { reason: "denied_by_hook" } });
      expect(requests).toEqual(["unpaid", "paid", "paid", "unpaid"]);
    });

    test.each([
      ["PAYMENT_NOT_ALLOWED", () => false],
      ["STORE_UNAVAILABLE", () => Promise.reject(new X402Error("STORE_UNAVAILABLE", "Down."))],
    ])("%s after a refusal ends the call as itself", async (code, onNewPrice) => {
      const approve = vi.fn(({ dollars }) => dollars === "0.01" || onNewPrice());
      let answer = (isPaid) => (isPaid ? paid : challenge([offer()]));
      const { call, requests } = await caching((isPaid) => answer(isPaid), { approve });
      await call();
      answer = () => challenge([offer({ amount: "20000" })], "no_matching_offer");
      await expect(call()).rejects.toMatchObject({ code });
      expect([approve.mock.calls.length, requests]).toEqual([3, ["unpaid", "paid", "paid"]]);
    });

    test("a quote is reused only for the same body, and only if that is text", async () => {
      const { call, requests } = await caching((isPaid) => (isPaid ? paid : challenge([offer()])));
      for (const body of ["a", "b", new Blob(["a"]), new Blob(["b"]), "a"])
        await call({ method: "POST", body });
      expect(requests.join()).toBe(`${"unpaid,paid,".repeat(4)}paid`);
    });

    test("a v1 quote is never reused", async () => {
      const accepts = [offer({ network: "base-sepolia", amount: undefined, maxAmountRequired: "10000" })];
      const ask = (res) => res.writeHead(402).end(JSON.stringify({ x402Version: 1, accepts }));
      const { call, requests } = await caching((isPaid) => (isPaid ? paid : ask));
      for (const _ of [1, 2]) await call();
      expect(requests).toEqual(["unpaid", "paid", "unpaid", "paid"]);
    });
  });

  test("returns the application's own errors at once", async () => {
    for (const code of [400, 409, 500]) {
      const { result, sent } = await run([challenge([offer()]), status(code)]);
      expect([result.status, sent.length]).toEqual([code, 1]);
    }
  });

  test("gives up with an error that holds the payment but does not print it", async () => {
    const { result, sent } = await run([challenge([offer()]), status(503)]);
    expect(result).toBeInstanceOf(PaymentPendingError);
    expect([sent.length, result.payment.headers["payment-signature"]]).toEqual([7, sent[0]]);
    expect(inspect(result, { depth: 9 }) + JSON.stringify(result)).not.toContain(sent[0].slice(0, 40));
  });

  test("signs again only when that can help, and within the cap", async () => {
    const expired = challenge([offer()], "invalid_exact_evm_payload_authorization_valid_before");
    expect((await run([challenge([offer()], "go away")])).signed).toHaveLength(1);
    expect((await run([challenge([offer()]), expired, status(200)])).result.status).toBe(200);
    expect(await run([expired])).toMatchObject({
      result: expect.any(PaymentExpiredError),
      signed: { length: 2 },
    });
    expect(await run([expired], { maxPerRequest: "$0.019" })).toMatchObject({
      result: expect.any(PaymentExpiredError),
      signed: { length: 1 },
    });
    expect(await run([challenge([offer()]), status(503), expired])).toMatchObject({
      result: expect.any(PaymentPendingError),
      signed: { length: 1 },
    });
  });
});

test("an empty wallet is a clear error, or gives way to the next wallet", async () => {
  const { url, wallet, earned } = await echoShop();
  const empty = evmWallet(await evm.createWallet());
  await expect(wrapFetch(fetch, { wallets: [empty] })(`${url}/paid`)).rejects.toThrow(InsufficientFundsError);
  expect((await wrapFetch(fetch, { wallets: [empty, wallet] })(`${url}/paid`)).status).toBe(200);
  expect(await earned()).toBe(CENT);
});

test("the explicit steps: read the quote, pay, send", async () => {
  const near = await echoShop();
  const far = await echoShop(near);
  const client = createClient({ wallets: [near.wallet] });
  expect(await readQuote(await fetch(`${near.url}/free`))).toBeUndefined();
  const payment = await client.createPayment(await readQuote(await fetch(`${near.url}/paid`)));
  expect([payment.amount, await near.earned()]).toEqual(["10000", 0n]);
  await expect(client.send(payment, `${far.url}/paid`)).rejects.toThrow(`This payment is for ${near.url}`);
  expect(readReceipt(await client.send(JSON.parse(JSON.stringify(payment)), `${near.url}/paid`)).payer).toBe(
    near.payer,
  );
  expect([far.paidPaths(), await near.earned()]).toEqual([[], CENT]);
});

test.each([
  [{ wallets: [] }, /at least one wallet/],
  [{ maxPerRequest: "5" }, /maxPerRequest: .* ambiguous/],
  [{ maxPerCall: "$1" }, /no option "maxPerCall"/],
])("%j fails at once", (options, message) =>
  expect(() => wrapFetch(fetch, { wallets: [evmWallet(evm.buyer)], ...options })).toThrow(message),
);
