import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { CENT, withoutIdentifier } from "../support/world";
import { servers } from "./stack-apps";
import { EVENTS, FILES, ROWS } from "./stack-goods";
import { useShops } from "./stack-shop";

// "Charged if and only if served", among the middleware that real apps have.

const openShop = useShops();

const USED = 3n * CENT;
const HEAD = { method: "HEAD" };
const RANGE = { headers: { range: "bytes=10-70009" } };

// Those that the paywall sets, and those that differ from one answer to the next.
const OWN_HEADER = /^(cache-control|access-control-expose-headers|payment-response|x-ratelimit-.*|date)$/;
const FRAMING = ["content-length", "transfer-encoding"];

/** What a buyer must get whether or not there is a paywall. */
function essence({ status, headers, body }) {
  const kept = [...headers].filter(([name]) => !OWN_HEADER.test(name) && !FRAMING.includes(name));
  const fields = kept.map(
    ([name, value]) => `${name}: ${name === "set-cookie" ? value.split("=")[0] : value}`,
  );
  return { status, fields, body: body.toString("latin1") };
}

async function expectBooks(shop, { charged, ledger, runs }) {
  const books = { ledger: await shop.ledger(), charged: await shop.charged(), runs: shop.runs() };
  expect({ ...books, errors: shop.errors }).toEqual({ charged, ledger, runs, errors: [] });
}

/** Sends a payment, and hangs up while the request is held at `stage`. */
async function leaveAt(shop, stage, path, headers, how = "leave") {
  const pause = shop.pause(stage);
  const call = shop.start(path, { headers });
  await pause.reached;
  call[how]();
  await shop.seenOff();
  pause.resume();
}

/** Reads an event stream, whose first event must come while the handler is still at work. */
async function readLive(shop, path, init) {
  const pause = shop.pause("body");
  const call = shop.start(path, init);
  expect(String((await call.read(EVENTS[0].length)).body)).toBe(EVENTS[0]);
  pause.resume();
  return call.read();
}

function stacksOf({ layers, alternatives = [], isVariant }) {
  const singles = (isVariant ? [] : [...layers, ...alternatives]).flatMap((layer) => [
    { title: `${layer} before the paywall`, stack: [layer, "paywall"] },
    { title: `${layer} after the paywall`, stack: ["paywall", layer] },
  ]);
  return [
    { title: "the paywall alone", stack: ["paywall"], isThorough: true },
    { title: "pay.key() before the paywall", stack: ["key", "paywall"], isThorough: true },
    { title: "everything before the paywall", stack: [...layers, "paywall"], isThorough: true },
    { title: "everything after the paywall", stack: ["paywall", ...layers], isThorough: true },
    ...singles,
  ];
}

const GOODS = [
  { what: "JSON", path: "/json", isBasic: true },
  { what: "a static file", path: "/files/small.txt", isBasic: true },
  { what: "an event stream", path: "/events", isBasic: true, isLive: true },
  { what: "a piped download", path: "/piped/small.txt" },
  { what: "a range", path: "/sent/large.bin", init: RANGE },
  { what: "the answer to HEAD", path: "/files/large.bin", init: HEAD },
  { what: "an empty answer", path: "/empty" },
  { what: "a file over 1 MiB", path: "/sent/large.bin", isStored: false },
  { what: "a buffer over 1 MiB", path: "/buffer/large.bin", isStored: false },
];

for (const server of servers) {
  const isHono = server.family === "Hono";

  for (const { title, stack, isThorough } of stacksOf(server)) {
    describe.concurrent(`${server.name}, ${title}`, () => {
      const open = (context) => openShop(context, server, stack);
      const isOutside = (layer) => stack.includes(layer) && stack.indexOf(layer) < stack.indexOf("paywall");
      // hono/etag reads a whole stream before any of it leaves.
      const canStream = !(isHono && stack.includes("ETags"));

      for (const { what, path, init, isBasic, isLive, isStored = true } of GOODS) {
        if (!isBasic && !isThorough) continue;
        test(`${what} arrives as with no paywall, and again if it is lost`, async (context) => {
          const shop = await open(context);
          const get = isLive && canStream ? (...request) => readLive(shop, ...request) : shop.get;
          const twin = await get(`/free${path}`, init);
          const paid = { ...init, headers: { ...init?.headers, ...(await shop.sign(`/paid${path}`)) } };
          const first = await get(`/paid${path}`, paid);
          expect(twin.status).toBeLessThan(300);
          expect(essence(first)).toEqual(essence(twin));
          if (twin.headers.has("content-length") && !twin.headers.has("content-encoding"))
            expect(first.headers.get("content-length")).toBe(twin.headers.get("content-length"));
          expect(first.receipt.success).toBe(true);
          await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs: 2 });

          const again = await shop.resend(`/paid${path}`, paid);
          expect([again.status, again.receipt]).toEqual([first.status, first.receipt]);
          expect(again.body.equals(first.body)).toBe(true);
          await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs: isStored ? 2 : 3 });
        });
      }

      test("a buyer who leaves at each stage in turn is charged only at the last, and recovers", async (context) => {
        const shop = await open(context);
        const headers = await shop.sign("/paid/json");
        const early = ["verification", "handler"];
        if (stack.includes("authentication")) early.unshift("authentication");
        for (const stage of early) {
          await leaveAt(shop, stage, "/paid/json", headers);
          await shop.idle();
          expect([stage, await shop.charged(), await shop.ledger()]).toEqual([stage, 0n, []]);
        }
        const runs = shop.runs() + 1;
        await leaveAt(shop, "settlement", "/paid/json", headers, "reset");
        await expectBooks(shop, { charged: CENT, ledger: ["undelivered"], runs });

        const { body, receipt } = await shop.get("/paid/json", { headers });
        expect([JSON.parse(body), receipt.success]).toEqual([ROWS, true]);
        await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs });
      });

      if (isThorough || stack.includes("ETags")) {
        test("a conditional request gets the content that it pays for", async (context) => {
          const shop = await open(context);
          for (const path of ["/json", "/files/small.txt"]) {
            const twin = await shop.get(`/free${path}`);
            const conditions = {
              "if-none-match": twin.headers.get("etag") ?? '"none"',
              "if-modified-since": new Date().toUTCString(),
            };
            const headers = { ...conditions, ...(await shop.sign(`/paid${path}`)) };
            for (const _time of ["first", "again"]) {
              const { status, body, receipt } = await shop.resend(`/paid${path}`, { headers });
              expect([status, body.equals(twin.body), receipt.success]).toEqual([200, true, true]);
            }
          }
          await expectBooks(shop, { charged: 2n * CENT, ledger: ["paid", "paid"], runs: 4 });
        });
      }

      if (!isThorough) return;

      test("a small file is kept for a buyer who leaves during settlement", async (context) => {
        const shop = await open(context);
        const headers = await shop.sign("/paid/files/small.txt", {}, withoutIdentifier);
        await leaveAt(shop, "settlement", "/paid/files/small.txt", headers);
        await expectBooks(shop, { charged: CENT, ledger: ["undelivered"], runs: 1 });
        const { body } = await shop.get("/paid/files/small.txt", { headers });
        expect(body.equals(FILES["small.txt"])).toBe(true);
        await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs: 1 });
      });

      test("a failed settlement gives a 402, and nothing of the answer", async (context) => {
        const shop = await open(context);
        const pause = shop.pause("settlement");
        const call = shop.start("/paid/json", { headers: await shop.sign("/paid/json") });
        await pause.reached;
        await shop.spoil();
        pause.resume();
        const { status, headers, body } = await call.read();
        expect([status, headers.has("x-secret"), JSON.parse(body).x402Version]).toEqual([402, false, 1]);
        await expectBooks(shop, { charged: 0n, ledger: ["failed"], runs: 1 });
      });

      test("a metered answer with an end is settled before it leaves", async (context) => {
        const shop = await open(context);
        await shop.approve();
        for (const path of ["/metered/json", "/metered/files/small.txt"]) {
          const { receipt } = await shop.get(path, { headers: await shop.sign(path) });
          expect(receipt).toMatchObject({ success: true, amount: String(USED) });
        }
        await expectBooks(shop, { charged: 2n * USED, ledger: ["paid", "paid"], runs: 2 });
      });

      if (server.family === "Express") {
        test("a throw after res.json() leaves the answer whole", async (context) => {
          const shop = await open(context);
          const path = "/paid/fails/after-answer";
          const { body, receipt } = await shop.get(path, { headers: await shop.sign(path) });
          expect([JSON.parse(body), receipt.success]).toEqual([ROWS, true]);
          await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs: 1 });
        });

        test("so does next(error) during settlement", async (context) => {
          const shop = await open(context);
          const [logging, settlement] = [shop.pause("logging"), shop.pause("settlement")];
          const call = shop.start("/paid/fails/later", { headers: await shop.sign("/paid/fails/later") });
          await settlement.reached;
          logging.resume();
          settlement.resume();
          const { body, receipt } = await call.read();
          expect([JSON.parse(body), receipt.success]).toEqual([ROWS, true]);
          await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs: 1 });
        });

        test("a throw after the first write is not charged, whatever the error handler adds", async (context) => {
          const shop = await open(context);
          const path = "/paid/fails/part-way";
          await expect(shop.get(path, { headers: await shop.sign(path) })).rejects.toThrow("socket hang up");
          await expectBooks(shop, { charged: 0n, ledger: [], runs: 1 });
        });
      }

      if (canStream) {
        test("an event stream that its buyer leaves is undelivered, and runs once more", async (context) => {
          const shop = await open(context);
          const headers = await shop.sign("/paid/events");
          const pause = shop.pause("body");
          const call = shop.start("/paid/events", { headers });
          await call.read(1);
          call.leave();
          await expectBooks(shop, { charged: CENT, ledger: ["undelivered"], runs: 1 });
          pause.resume();
          expect(String((await readLive(shop, "/paid/events", { headers })).body)).toBe(EVENTS.join(""));
          await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs: 2 });
        });
      }

      // hono/etag further out takes every byte, whatever the buyer does.
      if (isHono && isOutside("ETags")) return;

      for (const [how, path] of [
        ["leave", "/paid/files/huge.bin"],
        ["reset", "/paid/buffer/huge.bin"],
      ]) {
        // Compressed, it would fit in the connection's buffers.
        const plain = { "accept-encoding": "identity" };
        test(`a stalled download is undelivered after a ${how} (${path})`, async (context) => {
          const shop = await open(context);
          const call = shop.start(path, { headers: { ...plain, ...(await shop.sign(path)) } });
          await call.read(1);
          call[how]();
          await expectBooks(shop, { charged: CENT, ledger: ["undelivered"], runs: 1 });
        });
      }
    });
  }

  describe.concurrent(server.name, () => {
    const open = (context, stack = ["paywall"], options = {}) => openShop(context, server, stack, options);

    for (const stack of [["paywall"], ["key", "paywall"]]) {
      for (const name of ["small.txt", "large.bin"]) {
        test(`leaving right after the stated length counts as whole (${stack}; ${name})`, async (context) => {
          const shop = await open(context, stack);
          const path = `/paid/lingering/${name}`;
          shop.pause("body");
          const call = shop.start(path, { headers: await shop.sign(path) });
          const { body, receipt } = await call.read(FILES[name].length);
          call.leave();
          expect([body.equals(FILES[name]), receipt.success]).toEqual([true, true]);
          await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs: 1 });
        });
      }
    }

    for (const path of ["/paid/piped/small.txt", "/paid/sent/small.txt", "/paid/events"]) {
      test(`a buyer who leaves in the handler of ${path} can soon pay again`, async (context) => {
        const shop = await open(context);
        const headers = await shop.sign(path);
        await leaveAt(shop, "handler", path, headers);
        await expectBooks(shop, { charged: 0n, ledger: [], runs: 1 });
        expect((await shop.get(path, { headers })).receipt.success).toBe(true);
      });
    }

    test("a large answer is run once more, and only once", async (context) => {
      const shop = await open(context);
      const headers = await shop.sign("/paid/buffer/large.bin");
      const statuses = [];
      for (const _ of [1, 2, 3])
        statuses.push((await shop.resend("/paid/buffer/large.bin", { headers })).status);
      expect(statuses).toEqual([200, 200, 402]);
      await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs: 2 });
    });

    test("a folder's page costs one price, with or without its trailing slash", async (context) => {
      const shop = await open(context);
      let answer = await shop.get("/paid/files/guide", { headers: await shop.sign("/paid/files/guide") });
      // Hono's file server gives the page at once.
      if (!isHono) {
        const path = answer.headers.get("location");
        expect([answer.status, answer.headers.get("payment-outcome")]).toEqual([301, "not-charged"]);
        answer = await shop.get(path, { headers: await shop.sign(path) });
      }
      expect(String(answer.body)).toBe("the guide");
      await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs: isHono ? 1 : 2 });
    });

    test("a payer may abandon ten runs, and is then refused", async (context) => {
      const shop = await open(context);
      for (let n = 0; n < 10; n++) {
        const headers = await shop.sign("/paid/json");
        await leaveAt(shop, "handler", "/paid/json", headers);
        await shop.idle();
      }
      const { status } = await shop.get("/paid/json", { headers: await shop.sign("/paid/json") });
      expect([status, shop.runs(), await shop.charged()]).toEqual([429, 10, 0n]);
      expect(shop.errors).toMatchObject([{ details: { reason: "unpaid_runs" } }]);
    });

    for (const [path, runs] of [
      ["/paid/json", 0],
      ["/paid/events", 1],
    ]) {
      test(`close() waits for a settlement, and another instance then serves ${path}`, async (context) => {
        const shop = await open(context);
        const next = await shop.another();
        const headers = await shop.sign(path);
        shop.pause("body");
        const pause = shop.pause("settlement");
        shop.start(path, { headers });
        await pause.reached;
        shop.dropConnections();
        await shop.seenOff();
        const closing = shop.pay.close();
        pause.resume();
        await closing;
        // With no wait in between: a deploy closes the store next.
        expect(await shop.isBusy()).toBe(false);
        const { status, receipt } = await next.get(path, { headers });
        expect([status, receipt.success]).toEqual([200, true]);
        expect([await next.ledger(), await shop.charged(), next.runs()]).toEqual([["paid"], CENT, runs]);
      });
    }

    /**
     * Has a time-out fire while a paid request is held at `stage`, on an instance of its own.
     * On a busy machine it may fire too early, and the attempt is made again with a new shop and more time.
     */
    async function timeOutAt(context, stage, path, stack = ["time-out", "paywall"]) {
      for (let timeoutMs = 600; ; timeoutMs *= 3) {
        const shop = await open(context, stack);
        if (path.startsWith("/metered")) await shop.approve();
        const [headers, hasty] = [await shop.sign(path), await shop.another({ timeoutMs })];
        const [pause, body] = [hasty.pause(stage), hasty.pause("body")];
        const startedAt = performance.now();
        const call = hasty.start(path, { headers });
        await Promise.race([pause.reached, sleep(timeoutMs)]);
        if (performance.now() - startedAt > timeoutMs * 0.9) continue;
        // Timers of one length fire in the order in which they were set.
        await sleep(timeoutMs);
        pause.resume();
        await call.head.catch(() => {});
        body.resume();
        const answer = await call.read().catch(() => undefined);
        await shop.idle();
        return { shop, hasty, headers, answer };
      }
    }

    for (const [stage, stack] of [
      ["verification", ["time-out", "paywall"]],
      ["handler", ["time-out", "paywall"]],
      ["handler", ["paywall", "time-out"]],
    ]) {
      test(`a time-out during the ${stage} charges nothing (${stack})`, async (context) => {
        const { shop, hasty, headers, answer } = await timeOutAt(context, stage, "/paid/json", stack);
        expect([answer.status, answer.receipt, hasty.errors]).toEqual([isHono ? 504 : 503, undefined, []]);
        await expectBooks(shop, { charged: 0n, ledger: [], runs: 0 });
        expect((await shop.get("/paid/json", { headers })).status).toBe(200);
      });
    }

    // Express's clock stops at the head. Fastify's spares an answer that has ended.
    for (const [path, survives] of [
      ["/json", !isHono],
      ["/files/small.txt", !isHono],
      ["/events", server.family === "Express"],
    ]) {
      const outcome = survives ? "spares" : "leaves recoverable";
      test(`a time-out during settlement ${outcome} ${path}`, async (context) => {
        const { shop, headers, answer } = await timeOutAt(context, "settlement", `/paid${path}`);
        const twin = await shop.get(`/free${path}`);
        if (survives) expect([essence(answer), answer.receipt.success]).toEqual([essence(twin), true]);
        else {
          if (isHono) {
            expect([answer.status, String(answer.body)]).toEqual([504, "Gateway Timeout"]);
            expect(answer.headers.has("x-secret")).toBe(false);
          } else expect(answer).toBeUndefined();
          expect(await shop.ledger()).toEqual(["undelivered"]);
          expect((await shop.get(`/paid${path}`, { headers })).body.equals(twin.body)).toBe(true);
        }
        const runs = !survives && path === "/events" ? 2 : 1;
        await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs });
      });
    }

    if (server.family !== "Express") {
      test("a metered stream that a time-out keeps from leaving costs nothing", async (context) => {
        const { shop, answer } = await timeOutAt(context, "approval", "/metered/events");
        expect([answer?.status, await shop.charged()]).toEqual([isHono ? 504 : undefined, 0n]);
      });
    }

    test("a metered stream whose buyer leaves before its head costs nothing", async (context) => {
      const shop = await open(context);
      await shop.approve();
      const headers = await shop.sign("/metered/events");
      shop.pause("body");
      await leaveAt(shop, "approval", "/metered/events", headers);
      await shop.idle();
      await expectBooks(shop, { charged: 0n, ledger: [], runs: 1 });
    });

    if (server.family === "Fastify") {
      test("a stream that ends with a last chunk is stored as it was sent", async (context) => {
        const shop = await open(context);
        const headers = await shop.sign("/paid/raw");
        const bodies = [
          await readLive(shop, "/paid/raw", { headers }),
          await shop.resend("/paid/raw", { headers }),
        ];
        expect(bodies.map(({ body }) => String(body))).toEqual([EVENTS.join(""), EVENTS.join("")]);
        await expectBooks(shop, { charged: CENT, ledger: ["paid"], runs: 1 });
      });
    }

    if (server.family === "Fastify" && server.isHttp2) {
      // Flow control keeps back all but 64 KiB. A stream that is closed with no error code has not arrived either.
      for (const how of ["leave", "reset", "close"]) {
        test(`a small answer that has ended but stalls is undelivered after a ${how}`, async (context) => {
          const shop = await open(context);
          const path = "/paid/piped/small.txt";
          const call = shop.start(path, { headers: await shop.sign(path) });
          await call.head;
          call[how]();
          await expectBooks(shop, { charged: CENT, ledger: ["undelivered"], runs: 1 });
        });
      }
    }

    if (server.isHttp2) {
      test("a stream that is closed with no error code in the handler is not charged", async (context) => {
        const shop = await open(context);
        await leaveAt(shop, "handler", "/paid/json", await shop.sign("/paid/json"), "close");
        await expectBooks(shop, { charged: 0n, ledger: [], runs: 1 });
      });
    }

    if (isHono && !server.isHttp2) {
      test("an event stream that ends at once arrives", async (context) => {
        const shop = await open(context);
        const { body } = await shop.get("/paid/brief", { headers: await shop.sign("/paid/brief") });
        expect(String(body)).toBe(EVENTS.join(""));
      });
    }

    test("If-None-Match: * is never charged for with no content", async (context) => {
      const shop = await open(context, server.layers.includes("ETags") ? ["ETags", "paywall"] : ["paywall"]);
      const headers = { "if-none-match": "*", ...(await shop.sign("/paid/json")) };
      const { status } = await shop.get("/paid/json", { headers });
      expect([status, await shop.charged()]).toEqual(isHono ? [400, 0n] : [200, CENT]);
    });
  });
}
