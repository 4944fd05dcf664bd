import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { CENT } from "../support/world";
import { servers } from "./stack-apps";
import { EVENTS, FILES } from "./stack-goods";
import { useShops } from "./stack-shop";
import { essence, expectBooks, leaveAt, readLive } from "./stack-steps";

// Time-outs, shutdowns and odd ways to leave: cases that each need one particular stack.

const openShop = useShops();

for (const server of servers) {
  const isHono = server.family === "Hono";

  describe.concurrent(server.name, () => {
    const open = (context, stack = ["paywall"]) => openShop(context, server, stack);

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
      // Once at the limit, and once for the refusal.
      expect(shop.errors.map(({ details }) => details.reason)).toEqual(["unpaid_runs", "unpaid_runs"]);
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
      test(`a time-out at the ${stage} stage charges nothing (${stack})`, async (context) => {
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
