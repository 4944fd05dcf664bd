import { once } from "node:events";
import { get } from "node:http";
import { readReceipt } from "@tollway/client";
import { describe, expect, test } from "vitest";
import { proxy } from "../../support/http";
import { newBuyer } from "./buyer";

const TEXT = "GOODS ".repeat(1000);
const BODIES = {
  json: JSON.stringify(TEXT),
  download: TEXT.repeat(20),
  events: "data: one\n\ndata: two\n\n",
};
// The app's own middleware checks this, for as long as the test likes.
const SESSION = { "x-session": "1", "accept-encoding": "gzip" };

export function stackTests(evm, app) {
  async function shop(page) {
    const buyer = await newBuyer(evm, app);
    const url = app.url(page);
    const headers = { ...SESSION, ...(await buyer.sign(url)) };
    /** Sends the payment again, as a client does, until no earlier request is at work on it. */
    async function resend() {
      let response;
      async function status() {
        response = await fetch(url, { headers });
        return response.status;
      }
      await expect.poll(status).not.toBe(409);
      return response;
    }
    return { ...buyer, url, headers, resend };
  }

  /** Hangs up while a step is under way, and lets the step end once the server has seen that. */
  async function leaveDuring(step, { url, headers }, hasHead = false) {
    const { reached, release } = app.hold(step);
    const request = get(url, { headers, agent: false }).on("error", () => {});
    if (hasHead) await once((await once(request, "response"))[0], "data");
    await reached;
    await new Promise((resolve) => request.on("close", resolve).destroy());
    await (await fetch(app.url("/posts/free"))).text();
    release();
  }

  async function expectServed(response, { spent, listed }, body, cents = 1) {
    expect([response.status, await response.text()]).toEqual([200, body]);
    expect([readReceipt(response).success, await spent()]).toEqual([true, cents]);
    await expect.poll(listed).toEqual(["paid"]);
  }

  /** Leaves at a step. A payment that was not settled by then must not be, and is still good. */
  async function expectLeaving(step, page, body, cents) {
    const buyer = await shop(page);
    await leaveDuring(step, buyer);
    if (step === "settle") {
      await expect.poll(buyer.listed).toEqual(["undelivered"]);
      expect(await buyer.spent()).toBe(cents);
      return expectServed(await buyer.resend(), buyer, body, cents);
    }
    // Had the first request settled the payment, the second would not be verified again.
    const { reached, release } = app.hold("settle");
    const again = buyer.resend();
    await reached;
    expect(await buyer.spent()).toBe(0);
    expect(app.steps.verify).toBeGreaterThanOrEqual(step === "auth" ? 1 : 2);
    release();
    await expectServed(await again, buyer, body, cents);
  }

  async function loseFirstAnswer({ client }, page) {
    let losses = 1;
    const lossy = await proxy(app.origin, ({ headers }) =>
      headers["payment-signature"] && losses-- > 0 ? "lose answer" : undefined,
    );
    const response = await client.fetch(app.url(page).replace(app.origin, lossy.url), { headers: SESSION });
    expect(losses).toBeLessThan(0);
    return response;
  }

  describe.each([
    ["a route handler", "/api/handler"],
    ["an API route", "/api/old"],
  ])("%s", (_name, base) => {
    test.each(Object.keys(BODIES))(
      "a buyer who loses the answer of %s gets it again, with no second run",
      async (kind) => {
        const buyer = await newBuyer(evm, app);
        await expectServed(await loseFirstAnswer(buyer, `${base}/${kind}`), buyer, BODIES[kind]);
        expect(app.steps.handler).toBe(1);
      },
    );

    test("a buyer who holds the ETag gets the whole answer for its money", async () => {
      const first = await shop(`${base}/json`);
      const response = await first.resend();
      if (base === "/api/old") expect(response.headers.get("content-encoding")).toBe("gzip");
      await expectServed(response, first, BODIES.json);
      const second = await shop(`${base}/json`);
      // Without a Cache-Control of its own, fetch would add one that forbids a 304.
      Object.assign(second.headers, {
        "if-none-match": response.headers.get("etag"),
        "cache-control": "max-age=0",
      });
      await expectServed(await second.resend(), second, BODIES.json);
    });

    test("a piped download arrives whole", async () => {
      const buyer = await shop(`${base}/download`);
      await expectServed(await buyer.resend(), buyer, BODIES.download);
    });

    test("events arrive one by one, after the charge", async () => {
      const buyer = await shop(`${base}/events`);
      const { release } = app.hold("stream");
      const response = await buyer.resend();
      const reader = response.clone().body.getReader();
      expect(String(Buffer.from((await reader.read()).value))).toBe("data: one\n\n");
      expect(await buyer.spent()).toBe(1);
      release();
      await expectServed(response, buyer, BODIES.events);
    });

    test.each(["auth", "verify", "handler", "settle"])(
      "a buyer who leaves during %s pays only for what it gets",
      (step) => expectLeaving(step, `${base}/json`, BODIES.json, 1),
    );

    test.each(["download", "events"])("so does one who leaves while its %s is being settled", (kind) =>
      expectLeaving("settle", `${base}/${kind}`, BODIES[kind], 1),
    );

    test("a buyer who leaves between events is listed as undelivered, and can come back", async () => {
      const buyer = await shop(`${base}/events`);
      await leaveDuring("stream", buyer, true);
      await expect.poll(buyer.listed).toEqual(["undelivered"]);
      await expectServed(await buyer.resend(), buyer, BODIES.events);
    });

    test("a handler that throws is not charged for", async () => {
      const { resend, spent, listed } = await shop(`${base}/broken`);
      expect([(await resend()).status, await spent(), await listed()]).toEqual([500, 0, []]);
    });
  });

  describe("a page", () => {
    const PAGE = expect.stringContaining("GOODS");

    test("is compressed, and sent whole to a buyer who holds its ETag", async () => {
      const first = await shop("/reports/fixed");
      const response = await first.resend();
      expect(response.headers.get("content-encoding")).toBe("gzip");
      await expectServed(response, first, PAGE, 5);
      const second = await shop("/reports/fixed");
      Object.assign(second.headers, {
        "if-none-match": response.headers.get("etag"),
        "cache-control": "max-age=0",
      });
      await expectServed(await second.resend(), second, PAGE, 5);
    });

    test("that was lost is rendered again", async () => {
      const buyer = await newBuyer(evm, app);
      await expectServed(await loseFirstAnswer(buyer, "/notes/x"), buyer, PAGE, 5);
    });

    test.each(["auth", "verify", "settle"])(
      "whose buyer leaves during %s is paid for only once it is served",
      (step) => expectLeaving(step, "/notes/x", PAGE, 5),
    );

    test("whose buyer leaves while it is rendered can be had again", async () => {
      const buyer = await shop("/notes/slow");
      await leaveDuring("handler", buyer);
      await expectServed(await buyer.resend(), buyer, expect.stringContaining("Text of slow"), 5);
    });
  });
}
