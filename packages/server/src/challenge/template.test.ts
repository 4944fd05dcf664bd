import fc from "fast-check";
import { expect, test } from "vitest";
import { createGate } from "../gate";
import { webIncoming } from "../web/incoming";

const payTo = { base: `0x${"1".repeat(40)}`, polygon: `0x${"2".repeat(40)}` };
const kinds = ["eip155:8453", "eip155:137"].flatMap((network) =>
  ["exact", "upto"].map((scheme) => ({
    x402Version: 2,
    scheme,
    network,
    extra: { facilitatorAddress: payTo.base },
  })),
);
const facilitator = { url: "http://127.0.0.1:1", supported: { kinds } };
const club = {
  name: "club",
  seller: { admit: ({ header }) => header("x-member") && { wallet: payTo.base } },
};

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const text = fc.string({ unit: "grapheme", maxLength: 30 });
const paywalls = some({ publicUrl: fc.constant("https://api.test/v1"), trustedProxies: fc.boolean() });
const routes = some({
  description: text,
  resource: fc.constant("https://api.test/item"),
  schemes: fc.constantFrom(["exact"], ["exact", "upto"]),
  networks: fc.constantFrom(["base"], ["polygon", "base"]),
  extensions: fc.constantFrom([], [], [club]),
});
const requests = fc.record({
  method: fc.constantFrom("GET", "GET", "POST", "HEAD", "OPTIONS"),
  path: text,
  headers: fc.oneof(
    fc.constant({}),
    some({
      "x-payment": fc.constant("!"),
      "x-member": fc.constant("yes"),
      "x-forwarded-host": fc.constantFrom("edge.test", "not a host"),
      "access-control-request-method": fc.constant("GET"),
    }),
  ),
});

test("a challenge that is filled in from a template, or given at once, is the one that would be written", async () => {
  let givenAtOnce = 0;
  await fc.assert(
    fc.asyncProperty(paywalls, routes, requests, async (options, route, { path, ...init }) => {
      const [warm, cold] = [1, 2].map(() =>
        createGate({ payTo, facilitator, ...options }).route({ price: "$0.01", ...route }),
      );
      const incoming = (request) => webIncoming(request, request);
      for (const earlier of ["a", "b", "c"])
        await warm(incoming(new Request(`https://other.test/${earlier}`)));
      const request = () => incoming(new Request(`http://shop.test/${path}`, init));

      const { reply: written } = await cold(request());
      expect((await warm(request())).reply).toEqual(written);
      const atOnce = warm.atOnce(request());
      if (atOnce) expect(atOnce).toEqual(written);
      if (atOnce) givenAtOnce++;
    }),
    { numRuns: 150 },
  );
  expect(givenAtOnce).toBeGreaterThan(30);
});
