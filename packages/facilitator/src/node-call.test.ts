import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { createHandler } from "./handler";
import { serve } from "./node";

// It echoes what it was given, so that any difference in reading a request shows in the answer.
const facilitator = {
  getSupported: async () => ({ kinds: [] }),
  verify: async (...given) => ({ isValid: true, extra: { given } }),
  settle: async (...given) => ({ success: true, transaction: "", network: "", extra: { given } }),
};
const authenticate = ({ headers, url }) => headers.get("authorization") !== "wrong" && !url.endsWith("?deny");

test("Node's own listener answers as the handler for Request and Response does", async () => {
  const server = await serve(facilitator, { port: 0, authenticate });
  onTestFinished(server.close);
  const handler = createHandler(facilitator, { authenticate });
  const order = fc.record({
    paymentPayload: fc.object({ maxDepth: 1 }),
    paymentRequirements: fc.constant({}),
  });
  const requests = fc.record({
    method: fc.constantFrom("GET", "POST", "POST", "POST", "HEAD", "PUT", "OPTIONS"),
    path: fc.constantFrom(
      "/verify",
      "/settle",
      "/supported",
      "/verify/",
      "//settle",
      "/%76erify",
      "/",
      "/none",
    ),
    query: fc.constantFrom("", "", "?a=1", "?deny"),
    headers: fc.record(
      {
        authorization: fc.constantFrom("right", "wrong"),
        "idempotency-key": fc.stringMatching(/^\w{1,20}$/),
      },
      { requiredKeys: [] },
    ),
    body: fc.oneof({ arbitrary: order.map((json) => JSON.stringify(json)), weight: 3 }, fc.string()),
  });
  const read = async (response) => [
    response.status,
    [...response.headers].filter(([name]) => !/^(date|connection|keep-alive|content-length)$/.test(name)),
    await response.text(),
  ];
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(requests, async ({ path, query, body, ...init }) => {
      const request = () =>
        new Request(server.url + path + query, { ...init, body: /^P/.test(init.method) ? body : null });
      const expected = await read(await handler(request()));
      expect(await read(await fetch(request()))).toEqual(expected);
      statuses.add(expected[0]);
    }),
    { numRuns: 200 },
  );
  expect([...statuses]).toEqual(expect.arrayContaining([200, 400, 401, 404]));
});
