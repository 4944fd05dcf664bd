import { CallToolResultSchema } from "@modelcontextprotocol/sdk/types.js";
import { paywall, readPayment, readReceipt, wrapClient } from "@tollway/mcp";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { CENT, closeAfterTest, evmMarket, useEvm } from "../support/world";
import { inMemory, serveTools, stdio } from "./mcp-links";

const evm = useEvm();

const CALL = { name: "tool" };
const DAY = new Date(0);
const structured = (structuredContent) => ({ content: [], structuredContent });

async function shop(outputSchema, returned, { link = stdio, ...options } = {}) {
  const market = await evmMarket(evm);
  const pay = closeAfterTest(paywall({ payTo: market.payTo, facilitator: market.facilitator }));
  const [config, tool] = [{ outputSchema }, vi.fn(() => returned)];
  const register = (server) => server.registerTool("tool", config, pay({ price: "$0.01", config }, tool));
  const client = await (await serveTools(link, register, options))();
  const paid = wrapClient(client, { wallets: [market.wallet], retry: { attempts: 1 } });
  return { ...market, client, paid, tool };
}

test.each([
  ["an extra field", { n: z.number() }, { n: 1, city: "Oslo" }, { n: 1 }],
  ["an extra field, in zod 3", { n: z3.number() }, { n: 1, city: "Oslo" }, { n: 1 }],
  [
    "an extra field deep inside",
    { rows: z.array(z.object({ n: z.number() })) },
    { rows: [{ n: 1, id: 2 }] },
    { rows: [{ n: 1 }] },
  ],
  [
    "an extra field that the schema allows",
    z.looseObject({ n: z.number() }),
    { n: 1, id: 2 },
    { n: 1, id: 2 },
  ],
  ["a field left to its default", { unit: z.string().default("C") }, {}, { unit: "C" }],
  ["a value that zod coerces", { n: z.coerce.number() }, { n: "9" }, { n: 9 }],
  ["a Date where the schema has text", { at: z.iso.datetime() }, { at: DAY }, { at: DAY.toJSON() }],
  ["a Date in zod 3's schema", { at: z3.array(z3.date()) }, { at: [DAY] }, { at: [DAY.toJSON()] }],
  [
    "an undefined extra field, in memory",
    { n: z.number() },
    { n: 1, id: undefined },
    { n: 1 },
    { link: inMemory },
  ],
  [
    "a schema that has no JSON form",
    { n: z.number().transform((n) => n * 2) },
    { n: 1 },
    { n: 1 },
    { lists: false },
  ],
])(
  "a result with %s is delivered valid, and recovered the same",
  async (_name, schema, content, delivered, options) => {
    const { paid, earned, tool } = await shop(schema, structured(content), options);
    const result = await paid.callTool(CALL);
    expect([result.structuredContent, readReceipt(result).success]).toStrictEqual([delivered, true]);
    expect(await paid.send(readPayment(result), CALL)).toEqual(result);
    expect([tool.mock.calls.length, await earned()]).toEqual([1, CENT]);
  },
);

const cyclic = {};
cyclic.self = cyclic;

test.each([
  ["a field that JSON leaves out", { value: z.unknown() }, structured({ value: () => {} }), /output schema/],
  [
    "a value that JSON changes",
    { tags: z3.set(z3.string()) },
    structured({ tags: new Set(["a"]) }),
    /output schema/,
  ],
  [
    "a number that JSON lacks",
    { n: z3.number() },
    structured({ n: Number.POSITIVE_INFINITY }),
    /output schema/,
  ],
  [
    "a format that only the client refuses",
    { url: z.url() },
    structured({ url: "https://a.test/a b" }),
    /format "uri"/,
  ],
  ["an extra field in a strict schema", z.strictObject({}), structured({ id: 1 }), /output schema/],
  ["no structured content, for an empty schema", {}, { content: [] }, /no structuredContent/],
  [
    "a toJSON that makes it something else",
    undefined,
    structured({ toJSON: () => "text" }),
    /its structuredContent/,
  ],
  ["a malformed content block", undefined, { content: [{ type: "image", data: "?" }] }, /its content\.0/],
  ["a cycle", undefined, structured(cyclic), /circular/],
  ["an error that JSON cannot hold", undefined, { ...structured({ n: 1n }), isError: true }, /BigInt/],
  [
    "more than stdio's client reads",
    undefined,
    structured({ text: "x".repeat(10 * 2 ** 20) }),
    /larger than/,
  ],
])("a result with %s is not charged for", async (_name, schema, returned, message) => {
  const { paid, earned } = await shop(schema, returned);
  const result = await paid.callTool(CALL, undefined, { timeout: 20_000 });
  expect(result).toMatchObject({ isError: true, content: [{ text: expect.stringMatching(message) }] });
  expect([result._meta["tollway/status"].outcome, await earned()]).toEqual(["not-charged", 0n]);
});

test("an error loses structured content that would make the SDK's client throw", async () => {
  const failed = { isError: true, content: [{ type: "text", text: "No such city" }] };
  const { paid } = await shop({ n: z.number() }, { ...failed, structuredContent: { reason: "city" } });
  expect(await paid.callTool(CALL)).toEqual({ ...failed, _meta: expect.anything() });
});

test("a tool whose output schema is not an object is not sold", async () => {
  const either = z.union([z.object({ a: z.number() }), z.object({ b: z.number() })]);
  const { paid, earned, tool } = await shop(either, structured({ a: 1 }));
  expect((await paid.callTool(CALL)).content[0].text).toMatch(/must be an object/);
  expect([tool.mock.calls.length, await earned()]).toEqual([0, 0n]);
});

test("a call that asks for a task is not charged for the result that the SDK would refuse", async () => {
  const serverOptions = { capabilities: { tasks: { requests: { tools: { call: {} } } } } };
  const { client, paid, earned, tool } = await shop(undefined, structured({}), { serverOptions });
  const callTool = vi.spyOn(client, "callTool");
  // Takes a signed payment from the paying client, and sends it as a task.
  callTool.mockImplementation((params, ...rest) =>
    client.request(
      { method: "tools/call", params: params._meta ? { ...params, task: { ttl: 1000 } } : params },
      rest[0] ?? CallToolResultSchema,
    ),
  );
  await expect(paid.callTool(CALL)).rejects.toMatchObject({
    cause: { message: expect.stringMatching(/task creation/) },
  });
  expect([tool.mock.calls.length, await earned()]).toEqual([0, 0n]);
});
