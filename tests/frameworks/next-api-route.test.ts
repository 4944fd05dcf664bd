import { paywall } from "@tollway/next";
import { expect, test } from "vitest";
import { PAYEE, paymentFor, scriptedFacilitator } from "../release/market.mjs";
import { deferred, listen } from "../support/http";

test("an API route that throws after its answer has begun is cut off, and can be run again", async () => {
  const pay = paywall({ payTo: { "base-sepolia": PAYEE }, facilitator: scriptedFacilitator() });
  const begun = deferred();
  const route = pay.apiRoute("$0.01", async (_req, res) => {
    res.write("part");
    await begun.promise;
    throw new Error("The handler failed.");
  });
  // As Next does.
  const { url } = await listen((req, res) => route(req, res).catch(() => res.end("Internal Server Error")));
  const response = await fetch(url, { headers: paymentFor(await fetch(url), "buyer") });
  begun.resolve();
  await expect(response.text()).rejects.toThrow();
  await expect.poll(async () => (await pay.payments.list()).payments[0].state).toBe("undelivered");
});
