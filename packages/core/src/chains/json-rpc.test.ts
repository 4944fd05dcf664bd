import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { listen, readAll } from "../../../../tests/support/http";
import { rpcEndpoint } from "./json-rpc";
import { nodeTransport } from "./node-transport";

const echo = ({ id, method }) => ({ id, result: method });
const ask = (endpoint, ...methods) => Promise.all(methods.map((method) => endpoint({ method })));

beforeEach(() => vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => vi.useRealTimers());

describe.each([
  ["fetch", undefined],
  ["Node's client", nodeTransport()],
])("JSON-RPC over %s", (_name, transport) => {
  async function nodeThat(answer) {
    const bodies = [];
    const { url } = await listen(async (req, res) => {
      bodies.push(JSON.parse(await readAll(req)));
      const reply = answer(bodies.at(-1), res, req);
      if (reply) res.end(JSON.stringify(reply));
    });
    return { bodies, endpoint: rpcEndpoint(new URL(url.replace("//", "//user:p%40ss@")), 50, transport) };
  }

  test("matches a batch's answers by id, and leaves a missing one unknown", async () => {
    const { endpoint, bodies } = await nodeThat((calls) => calls.slice(0, 2).map(echo).reverse());
    expect(await ask(endpoint, "a", "b", "c")).toEqual([{ result: "a" }, { result: "b" }, undefined]);
    expect(bodies).toHaveLength(1);
  });

  test("asks once for equal calls of one turn, and again in the next", async () => {
    const { endpoint, bodies } = await nodeThat((calls) => calls.map(echo));
    for (const _turn of [1, 2])
      expect((await ask(endpoint, "a", "b", "a")).map(({ result }) => result)).toEqual(["a", "b", "a"]);
    expect(bodies.map(({ length }) => length)).toEqual([2, 2]);
  });

  const invalid = { code: -32600, message: "No batches." };
  test.each([
    ["one error", () => ({ error: invalid })],
    ["one error in a list", () => [{ id: null, error: invalid }]],
    ["an error for each call", (calls) => calls.map(({ id }) => ({ id, error: invalid }))],
    ["text", (_calls, res) => void res.writeHead(403).end("Upgrade your plan.")],
  ])("stops batching for a provider that refuses batches with %s", async (_name, refuse) => {
    const { endpoint, bodies } = await nodeThat((body, res) =>
      Array.isArray(body) ? refuse(body, res) : echo(body),
    );
    for (const _round of [1, 2])
      expect(await ask(endpoint, "a", "b")).toEqual([{ result: "a" }, { result: "b" }]);
    expect(bodies.filter(Array.isArray)).toHaveLength(1);
  });

  test("batches again soon after one fault, and ever later after a run of refusals", async () => {
    let isRefusing = true;
    const { endpoint, bodies } = await nodeThat((body) =>
      Array.isArray(body) ? (isRefusing ? { error: invalid } : body.map(echo)) : echo(body),
    );
    async function batchesAfter(...waits) {
      const tried = [];
      for (const ms of waits) {
        vi.setSystemTime(Date.now() + ms);
        await ask(endpoint, "a", "b");
        tried.push(bodies.splice(0).some(Array.isArray));
      }
      return tried;
    }
    expect(await batchesAfter(0, 249, 1, 999, 1)).toEqual([true, false, true, false, true]);
    isRefusing = false;
    expect(await batchesAfter(4000, 0)).toEqual([true, true]);
    isRefusing = true;
    expect(await batchesAfter(0, 250)).toEqual([true, true]);
  });

  test("does not take a rate limit for a refusal of batches, nor a gateway's error for the node's", async () => {
    const { endpoint, bodies } = await nodeThat(() => ({ id: null, error: { code: 429 } }));
    for (const _round of [1, 2])
      expect(await ask(endpoint, "a", "b", "c")).toEqual([undefined, undefined, undefined]);
    expect(bodies.map(Array.isArray)).toEqual([true, false, true, false]);
  });

  test("sends the URL's credentials as a header", async () => {
    const { endpoint } = await nodeThat(({ id }, _res, req) => ({ id, result: req.headers.authorization }));
    expect(await ask(endpoint, "a")).toEqual([{ result: `Basic ${btoa("user:p@ss")}` }]);
  });

  test.each([
    ["a redirect", (res) => res.writeHead(307, { location: "/elsewhere" }).end()],
    ["a dropped connection", (res) => res.destroy()],
    ["half an answer", (res) => res.write('{"id":1,', () => res.destroy())],
    ["an upgrade", (res) => res.writeHead(101, { connection: "upgrade", upgrade: "x" }).end()],
    ["an answer over the limit", (res) => res.end(JSON.stringify({ id: 1, result: "x".repeat(2 ** 25) }))],
  ])("has no answer after %s", async (_fault, fault) => {
    const { endpoint, bodies } = await nodeThat((_body, res) => void fault(res));
    expect(await ask(endpoint, "a")).toEqual([undefined]);
    expect(bodies).toHaveLength(1);
  });
});

test.each([
  ["a head", () => {}],
  ["the end of a body", (_req, res) => res.write("{")],
])("Node's client gives up waiting for %s", async (_name, listener) => {
  const url = new URL((await listen(listener)).url);
  await expect(
    nodeTransport()({ url, headers: {}, body: "{}", timeoutMs: 50, maxReplyBytes: 100 }),
  ).rejects.toThrow();
});
