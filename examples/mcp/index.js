// An MCP server with a priced tool, and a client that pays for it, on a local chain.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { createFacilitator } from "@tollway/facilitator";
import { paywall, readReceipt, wrapClient } from "@tollway/mcp";
import { startEvmSandbox } from "@tollway/sandbox";
import { z } from "zod";

const chain = await startEvmSandbox();
const { network, rpcUrl } = chain;
const facilitator = createFacilitator({
  chains: [evmChain({ network, rpcUrl, signers: [chain.facilitator] })],
});

const pay = paywall({ payTo: { [network]: chain.seller.address }, facilitator });
const server = new McpServer({ name: "weather", version: "1.0.0" });
server.registerTool(
  "forecast",
  { inputSchema: { city: z.string() } },
  pay("$0.01", ({ city }) => {
    if (city === "Atlantis") throw new Error("No such city.");
    return { content: [{ type: "text", text: `Sunny in ${city}.` }] };
  }),
);

const client = wrapClient(new Client({ name: "agent", version: "1.0.0" }), {
  wallets: [evmWallet(chain.buyer)],
  maxPerRequest: "$0.05",
});
const [near, far] = InMemoryTransport.createLinkedPair();
await Promise.all([server.connect(far), client.connect(near)]);

for (const city of ["Oslo", "Atlantis"]) {
  const result = await client.callTool({ name: "forecast", arguments: { city } });
  const receipt = readReceipt(result);
  console.log(result.content[0].text, receipt ? `Paid in ${receipt.transaction}.` : "Not charged.");
}
console.log(`The seller holds ${await chain.balanceOf(chain.seller.address)} atomic units of USDC.`);

await client.close();
await pay.close();
await facilitator.close();
await chain.stop();
