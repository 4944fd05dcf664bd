import { setTimeout as sleep } from "node:timers/promises";
import { readPayment, readQuote, readReceipt } from "@tollway/client";
import { decodePayment, encodePayment } from "@tollway/core";
import { describe, expect, test, vi } from "vitest";
import { adapters } from "./adapters";
import { deferred, proxy, raw } from "./http";
import { CENT, serveForTest, withoutIdentifier } from "./world";

/** What every adapter must do, on whichever chain `newMarket` uses. */
export function adapterContract(newMarket) {
  describe.each(Object.entries(adapters))("%s", (adapter, start) => {
    async function shop(answer, route = {}, configure = () => ({})) {
      const market = await newMarket();
      const handler = vi.fn(answer ?? (() => ({ body: "content" })));
      const options = { payTo: market.payTo, facilitator: market.facilitator, ...(await configure(market)) };
      const server = await start(options, [{ path: "/item", price: "$0.01", handler, ...route }]);
      return { ...market, handler, origin: server.url, url: `${server.url}/item` };
    }

    test("an unpaid request gets a v2 challenge in the header and a v1 one in the body", async () => {
      const { url, handler, network } = await shop(undefined, {
        price: { price: "$0.01", description: "Café ☕" },
      });
      const response = await fetch(`${url}?api_key=hidden`);
      expect(await readQuote(response)).toMatchObject({
        dialect: "v2",
        resource: { url, description: "Café ☕" },
        offers: [{ scheme: "exact", network, amount: CENT }],
      });
      expect(await response.json()).toMatchObject({
        x402Version: 1,
        error: "Payment required",
        code: "PAYMENT_REQUIRED",
        accepts: [{ maxAmountRequired: "10000", resource: url }],
      });
      expect(response.headers.get("cache-control")).toBe("no-store");
      expect(response.headers.get("access-control-allow-origin")).toBe("*");
      expect(response.headers.get("access-control-expose-headers")).toContain("payment-required");
      expect(handler).not.toHaveBeenCalled();
    });

    test("a paid request is served once, with a receipt, and closed to shared caches", async () => {
      const headers = {
        "cache-control": "public, s-maxage=60, max-age=5",
        "cdn-cache-control": "max-age=60",
      };
      const s = await shop(({ payment }) => ({ status: 201, headers, body: JSON.stringify(payment) }));
      const response = await s.client.fetch(s.url);
      expect(response.status).toBe(201);
      expect(await response.json()).toMatchObject({ payer: s.payer, amount: "10000", network: s.network });
      expect(readReceipt(response)).toMatchObject({ success: true, payer: s.payer, network: s.network });
      expect(response.headers.get("cache-control")).toBe("private, max-age=5");
      expect(response.headers.has("cdn-cache-control")).toBe(false);
      expect(response.headers.get("access-control-expose-headers")).toContain("payment-response");
      expect(s.handler).toHaveBeenCalledOnce();
      expect(await s.earned()).toBe(CENT);
    });

    test("a v1 payment gets a v1 receipt", async () => {
      const s = await shop();
      const headers = await s.sign(s.url, {}, (quote) => ({
        ...quote,
        dialect: "v1",
        offers: quote.offers.map(({ source, ...offer }) => offer),
      }));
      const response = await fetch(s.url, { headers });
      expect(await response.text()).toBe("content");
      expect(JSON.parse(atob(response.headers.get("x-payment-response"))).network).toBe(
        Object.keys(s.payTo)[0],
      );
      expect(await s.earned()).toBe(CENT);
    });

    test("one payment sent 20 times at once runs the handler once", async () => {
      const gate = deferred();
      const s = await shop(() => gate.promise.then(() => ({ body: "content" })));
      const headers = await s.sign(s.url);
      let answered = 0;
      const responses = Array.from({ length: 20 }, () => fetch(s.url, { headers }).finally(() => answered++));
      await expect.poll(() => answered).toBe(19);
      gate.resolve();
      const all = await Promise.all(responses);
      expect(all.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(409)]);
      const busy = all.find(({ status }) => status === 409);
      expect(busy.headers.get("retry-after")).toBe("1");
      expect(await busy.json()).toMatchObject({ error: { code: "PAYMENT_IN_PROGRESS", retryable: true } });
      expect(s.handler).toHaveBeenCalledOnce();
      expect(await s.earned()).toBe(CENT);
    });

    test("a used payment is refused, however it is spelt", async () => {
      const s = await shop();
      const headers = await s.sign(s.url, {}, withoutIdentifier);
      await (await fetch(s.url, { headers })).text();
      const payment = decodePayment(headers["payment-signature"]);
      const respelt = Buffer.from(JSON.stringify(JSON.parse(atob(encodePayment(payment))), null, 1)).toString(
        "base64url",
      );
      for (const again of [
        headers,
        { "payment-signature": respelt },
        { "x-payment": encodePayment({ ...payment, dialect: "v1" }) },
      ]) {
        await expect
          .poll(async () => (await (await fetch(s.url, { headers: again })).json()).error)
          .toBe("payment_already_used");
      }
      expect(s.handler).toHaveBeenCalledOnce();
      expect(await s.earned()).toBe(CENT);
    });

    test.each([
      ["throws", () => Promise.reject(new Error("boom")), 500],
      ["answers 404", () => ({ status: 404, body: "missing" }), 404],
      ["answers 503", () => ({ status: 503, body: "busy" }), 503],
    ])("a handler that %s is not charged, and the payment stays good", async (_how, failure, status) => {
      const s = await shop();
      s.handler.mockImplementationOnce(failure);
      const payment = await s.client.createPayment(await readQuote(await fetch(s.url)));
      const failed = await s.client.send(payment, s.url);
      expect([failed.status, readReceipt(failed)]).toEqual([status, undefined]);
      expect(await s.earned()).toBe(0n);
      expect(await (await s.client.send(payment, s.url)).text()).toBe("content");
      expect(await s.earned()).toBe(CENT);
    });

    test("a stream that fails before its first byte is not charged", async () => {
      const broken = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new Error("no file")) }) };
      const s = await shop(() => ({ body: broken }));
      expect((await fetch(s.url, { headers: await s.sign(s.url) })).status).toBe(500);
      expect(await s.earned()).toBe(0n);
    });

    test("a buyer that hangs up before the head is not charged", async () => {
      const gate = deferred();
      const s = await shop();
      s.handler.mockImplementationOnce(() => gate.promise.then(() => ({ body: "too late" })));
      const headers = await s.sign(s.url);
      const controller = new AbortController();
      const call = fetch(s.url, { headers, signal: controller.signal });
      await expect.poll(() => s.handler.mock.calls.length).toBe(1);
      controller.abort();
      await expect(call).rejects.toThrow();
      // The claim outlasts the buyer while the handler runs. The round trip also lets the server see the hang-up.
      for (const _ of [1, 2]) expect((await fetch(s.url, { headers })).status).toBe(409);
      gate.resolve();

      // Had the first run been charged, this would bring back its answer.
      s.handler.mockImplementation(() => ({ status: 418, body: "second run" }));
      await expect.poll(async () => (await fetch(s.url, { headers })).text()).toBe("second run");
      expect(await s.earned()).toBe(0n);
    });

    test.each([
      ["a whole body", () => "SECRET"],
      [
        "a stream",
        async function* () {
          for (let n = 0; n < 200; n++) yield "SECRET".repeat(1000);
        },
      ],
    ])("a failed settlement leaks no byte or header of %s", async (_kind, body) => {
      const s = await shop(async () => {
        await s.spoil();
        return {
          headers: { "x-secret": "SECRET", "set-cookie": "session=SECRET", etag: '"SECRET"' },
          body: body(),
        };
      });
      const { status, text } = await raw(s.origin, "GET", "/item", await s.sign(s.url));
      expect(status).toBe(402);
      expect(text).not.toContain("SECRET");
      expect(text).toMatch(/payment-required: /i);
      expect(text).toMatch(/access-control-allow-origin: \*/i);
      expect(await s.earned()).toBe(0n);
    });

    test("the first event of a stream arrives, paid for, while the handler is still running", async () => {
      const gate = deferred();
      async function* events() {
        yield "data: first\n\n";
        await gate.promise;
        yield "data: last\n\n";
      }
      const s = await shop(() => ({ headers: { "content-type": "text/event-stream" }, body: events() }));
      const response = await s.client.fetch(s.url);
      const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
      expect((await reader.read()).value).toBe("data: first\n\n");
      expect(await s.earned()).toBe(CENT);
      gate.resolve();
      expect((await reader.read()).value).toBe("data: last\n\n");
      expect((await reader.read()).done).toBe(true);
    });

    test("a large stream goes at the reader's pace and arrives whole", async () => {
      const [chunks, size] = [1500, 64 * 1024];
      let produced = 0;
      async function* download() {
        for (; produced < chunks; produced++) yield Buffer.alloc(size, produced % 251);
      }
      const s = await shop(() => ({ body: download() }));
      const response = await s.client.fetch(s.url);
      await sleep(200);
      expect(produced).toBeLessThan(chunks / 2);
      const bytes = Buffer.from(await response.arrayBuffer());
      expect(bytes.length).toBe(chunks * size);
      expect(Array.from({ length: chunks }, (_, n) => bytes[n * size])).toEqual(
        Array.from({ length: chunks }, (_, n) => n % 251),
      );
    });

    test("a stream that broke off can be rerun once", async () => {
      async function* endless() {
        for (;;) yield await sleep(5, "tick");
      }
      const s = await shop(() => ({ body: endless() }));
      const headers = await s.sign(s.url);
      const startAndLeave = async () => {
        const response = await fetch(s.url, { headers });
        await response.body.cancel();
        return response.status;
      };
      expect(await startAndLeave()).toBe(200);
      await expect.poll(startAndLeave).toBe(200);
      await expect.poll(startAndLeave).toBe(402);
      expect(s.handler).toHaveBeenCalledTimes(2);
      expect(await s.earned()).toBe(CENT);
    });

    test("a lost response is sent again, without a second run or a second charge", async () => {
      const s = await shop(({ body }) => ({ headers: { "x-kept": "yes" }, body: `got ${body}` }), {
        method: "post",
      });
      let lost = 0;
      const flaky = await proxy(
        s.origin,
        ({ headers }) => headers["payment-signature"] && lost++ === 0 && "lose answer",
      );
      const response = await s.client.fetch(`${flaky.url}/item`, { method: "POST", body: "order" });
      expect([await response.text(), response.headers.get("x-kept")]).toEqual(["got order", "yes"]);
      expect(readReceipt(response).success).toBe(true);
      expect(s.handler).toHaveBeenCalledOnce();
      expect(await s.earned()).toBe(CENT);
    });

    test("a stored response goes only to the same request with the same identifier", async () => {
      const s = await shop(undefined, { method: "post" });
      const init = { method: "POST", body: "order" };
      const headers = { ...(await s.sign(s.url, init)), authorization: "Bearer a" };
      await (await fetch(s.url, { ...init, headers })).text();
      const onlooker = encodePayment({ ...decodePayment(headers["payment-signature"]), extensions: {} });
      const statusOf = async (url, change) => (await fetch(url, { ...init, headers, ...change })).status;
      await expect.poll(() => statusOf(s.url)).toBe(200);
      await expect
        .poll(() => statusOf(s.url, { headers: { ...headers, "payment-signature": onlooker } }))
        .toBe(402);
      expect(await statusOf(s.url, { headers: { ...headers, authorization: "Bearer b" } })).toBe(402);
      expect(await statusOf(s.url, { body: "other" })).toBe(402);
      expect(await statusOf(`${s.url}?other`)).toBe(402);
      expect(s.handler).toHaveBeenCalledOnce();
    });

    test("a price computed from the body leaves the body for the handler", async () => {
      const price = async (_request, body) => `$0.0${(await body.json()).size}`;
      const s = await shop(({ body }) => ({ body }), { method: "post", price: { price } });
      const body = JSON.stringify({ size: 3, padding: "é".repeat(200_000) });
      expect(await (await s.client.fetch(s.url, { method: "POST", body })).text()).toBe(body);
      expect(await s.earned()).toBe(3n * CENT);

      expect((await fetch(s.url, { method: "POST", body: "{" })).status).toBe(400);
      expect((await fetch(s.url, { method: "POST", body: " ".repeat(2 ** 20 + 1) })).status).toBe(413);
    });

    test("a body larger than the paywall reads reaches the handler whole", async () => {
      const s = await shop(({ body }) => ({ body: `${body.length} ${body.slice(-3)}` }), { method: "post" });
      const response = await s.client.fetch(s.url, { method: "POST", body: `${"x".repeat(3_000_000)}end` });
      expect(await response.text()).toBe("3000003 end");
    });

    test("a quote is honoured after the price changes, but only for the request that it was made for", async () => {
      let current = "$0.01";
      const s = await shop(undefined, { method: "post", price: { price: () => current } });
      const init = { method: "POST", body: "small" };
      const headers = await s.sign(s.url, init);
      const forged = await s.sign(s.url, init, (quote) => ({
        ...quote,
        offers: [{ ...quote.offers[0], amount: 1n }],
      }));
      current = "$0.05";
      for (const misuse of [
        { headers, body: "large" },
        { headers: { ...headers, "x-model": "big" } },
        { headers: forged },
      ]) {
        const response = await fetch(s.url, { ...init, ...misuse });
        expect(await readQuote(response)).toMatchObject({
          error: "no_matching_offer",
          offers: [{ amount: 5n * CENT }],
        });
      }
      expect((await fetch(s.url, { ...init, headers: { ...headers, traceparent: "new" } })).status).toBe(200);
      expect(await s.earned()).toBe(CENT);
    });

    test.each([
      ["throws", () => Promise.reject(new Error("database password"))],
      ["returns nothing", () => undefined],
      ["returns zero", () => "$0"],
    ])("a price function that %s is never free", async (_how, price) => {
      const onError = vi.fn();
      const s = await shop(undefined, { price: { price } }, () => ({ hooks: { onError } }));
      const response = await fetch(s.url);
      expect(response.status).toBe(500);
      expect(await response.text()).not.toContain("password");
      expect(onError).toHaveBeenCalledOnce();
      expect(s.handler).not.toHaveBeenCalled();
    });

    test.each([
      ["not base64", "%%%"],
      ["not JSON", btoa("hello")],
      ["not a payment", btoa('{"x402Version":2}')],
      ["too deep", btoa("[".repeat(100))],
      ["too long", "A".repeat(13_000)],
    ])("a payment that is %s gets 400", async (_how, header) => {
      const { url } = await shop();
      const response = await fetch(url, { headers: { "payment-signature": header } });
      expect(response.status).toBe(400);
      expect(await response.json()).toMatchObject({
        error: { code: "INVALID_PAYMENT_AUTHORIZATION", retryable: false },
      });
    });

    test("HEAD is priced, and a preflight is free but does not reach the handler", async () => {
      const s = await shop(undefined, { method: "all" });
      const preflight = { origin: "https://app.test", "access-control-request-method": "GET" };
      expect((await fetch(s.url, { method: "OPTIONS", headers: preflight })).status).toBe(204);
      expect((await fetch(s.url, { method: "OPTIONS" })).status).toBe(402);
      expect((await fetch(s.url, { method: "HEAD" })).status).toBe(402);
      expect(s.handler).not.toHaveBeenCalled();
      expect((await s.client.fetch(s.url, { method: "HEAD" })).status).toBe(200);
      expect(await s.earned()).toBe(CENT);
    });

    test('settle: "before" charges first, and a failed handler can be tried again on the same payment', async () => {
      const s = await shop(({ payment }) => ({ body: payment.transaction }), {
        price: { price: "$0.01", settle: "before" },
      });
      s.handler.mockImplementationOnce(async () => ({ status: 500, body: `${await s.earned()}` }));
      const headers = await s.sign(s.url);
      expect(await (await fetch(s.url, { headers })).text()).toBe("10000");
      const response = await fetch(s.url, { headers });
      expect(await response.text()).toBe(readReceipt(response).transaction);
      expect(await s.earned()).toBe(CENT);
    });

    test("a handler that keeps failing after the charge sends the receipt, and starts five times at most", async () => {
      const s = await shop(() => Promise.reject(new Error("boom")), {
        price: { price: "$0.01", settle: "before" },
      });
      const failed = await s.client.fetch(s.url);
      expect([failed.status, readReceipt(failed).success, s.handler.mock.calls.length]).toEqual([
        500,
        true,
        1,
      ]);
      const statuses = [];
      for (let n = 0; n < 5; n++) statuses.push((await fetch(s.url, readPayment(failed))).status);
      expect([statuses, await s.earned()]).toEqual([[500, 500, 500, 500, 402], CENT]);
    });

    test("a lost response is recovered although the item can no longer be priced", async () => {
      const price = vi.fn(() => "$0.01");
      const s = await shop(undefined, { price: { price } });
      const first = await s.client.fetch(s.url);
      price.mockRejectedValue(new Error("sold out"));
      expect(await (await s.client.send(readPayment(first), s.url)).text()).toBe("content");
    });

    test("an unknown outcome is pending, never a fresh challenge, and resolves on a resend", async () => {
      let losing = true;
      const s = await shop(
        () => ({ headers: { "x-secret": "SECRET" }, body: "SECRET" }),
        {},
        async (market) => {
          const fault = ({ url }) => url === "/settle" && losing && "lose answer";
          return { facilitator: (await proxy(await serveForTest(market.facilitator), fault)).url };
        },
      );
      const headers = await s.sign(s.url);
      const pending = await fetch(s.url, { headers });
      expect([pending.status, pending.headers.get("retry-after")]).toEqual([503, "1"]);
      expect(readReceipt(pending)).toMatchObject({ success: false, errorReason: "settlement_pending" });
      expect(pending.headers.has("payment-required")).toBe(false);
      expect(JSON.stringify([...pending.headers]) + (await pending.text())).not.toContain("SECRET");
      expect((await fetch(`${s.url}?other`, { headers })).status).toBe(503);

      losing = false;
      expect(await (await fetch(s.url, { headers })).text()).toBe("SECRET");
      expect(s.handler).toHaveBeenCalledOnce();
      expect(await s.earned()).toBe(CENT);
    });

    test("forwarded headers count only from a trusted proxy", async () => {
      const forwarded = { "x-forwarded-proto": "https", "x-forwarded-host": "evil.test, api.test" };
      const resourceWith = async (options) => {
        const { origin } = await shop(undefined, {}, () => options);
        const { text } = await raw(origin, "GET", "/item", forwarded);
        return /"resource":"([^"]+)"/.exec(text)[1];
      };
      expect(await resourceWith({})).toBe("http://shop.test/item");
      expect(await resourceWith({ trustedProxies: ["10.0.0.0/8", "::1"] })).toBe("http://shop.test/item");
      expect(await resourceWith({ trustedProxies: true })).toBe("https://api.test/item");
      expect(await resourceWith({ publicUrl: "https://example.com/v1/" })).toBe(
        "https://example.com/v1/item",
      );
      // A bare Request does not say who connected.
      const expected = adapter === "Request to Response" ? "http://shop.test/item" : "https://api.test/item";
      expect(await resourceWith({ trustedProxies: ["127.0.0.0/8"] })).toBe(expected);
    });
  });
}
