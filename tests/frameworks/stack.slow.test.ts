import { describe, expect, test } from "vitest";
import { CENT, withoutIdentifier } from "../support/world";
import { servers } from "./stack-apps";
import { EVENTS, FILES, ROWS } from "./stack-goods";
import { useShops } from "./stack-shop";
import { essence, expectBooks, leaveAt, readLive } from "./stack-steps";

// "Charged if and only if served", among the middleware that real apps have.

const openShop = useShops();

const USED = 3n * CENT;
const HEAD = { method: "HEAD" };
const RANGE = { headers: { range: "bytes=10-70009" } };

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
}
