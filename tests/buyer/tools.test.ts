import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { paywall, readReceipt, wrapClient } from "@tollway/mcp";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { PAYEE, payloadFor, scriptedFacilitator } from "../release/market.mjs";

const INFO = { name: "test", version: "1" };
const CALL = { name: "weather" };
const RESULT = { content: [], structuredContent: { degrees: 9 } };

/** `spoil` stands in for sending the first result that has a receipt. */
async function shop({ route, spoil } = {}) {
  const facilitator = scriptedFacilitator();
  const pay = paywall({ payTo: { "base-sepolia": PAYEE }, facilitator });
  const tool = vi.fn(() => RESULT);
  const server = new McpServer(INFO);
  server.registerTool(
    "weather",
    { outputSchema: { degrees: z.number() } },
    pay({ price: "$0.01", ...route }, tool),
  );
  const [near, far] = InMemoryTransport.createLinkedPair();
  const client = new Client(INFO);
  await Promise.all([server.connect(far), client.connect(near)]);
  onTestFinished(() => Promise.all([client.close(), pay.close()]));
  await client.listTools();
  const deliver = far.send.bind(far);
  far.send = async (message) => {
    if (!spoil || !readReceipt(message.result)) return deliver(message);
    far.send = deliver;
    return spoil(message, deliver);
  };
  let signed = 0;
  const wallets = [{ supports: () => true, sign: async (offer) => payloadFor(offer, `payment ${signed++}`) }];
  const paid = wrapClient(client, { wallets });
  async function expectOnePrice() {
    for (const charges of [1, 2]) {
      expect(await paid.callTool(CALL)).toMatchObject(RESULT);
      expect(facilitator.settled).toHaveLength(charges);
    }
  }
  return { paid, tool, expectOnePrice };
}

test("a tool call that is repeated after an abort is paid for once", async () => {
  const stop = new AbortController();
  const s = await shop({ spoil: () => stop.abort(new Error("stop")) });
  await expect(s.paid.callTool(CALL, undefined, { signal: stop.signal })).rejects.toThrow("stop");
  await s.expectOnePrice();
});

test("so is one that failed after the charge", async () => {
  const s = await shop({ route: { settle: "before" } });
  s.tool.mockRejectedValueOnce(new Error("Busy"));
  expect((await s.paid.callTool(CALL)).isError).toBe(true);
  await s.expectOnePrice();
});

test("so is one whose result broke its schema", async () => {
  const s = await shop({
    spoil: (message, deliver) =>
      deliver({ ...message, result: { ...message.result, structuredContent: {} } }),
  });
  await expect(s.paid.callTool(CALL)).rejects.toThrow("breaks its output schema");
  await s.expectOnePrice();
});
