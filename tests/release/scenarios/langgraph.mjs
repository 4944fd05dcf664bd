// An agent's payment whose answer never came, and a graph that is paused on a question.
import { connect } from "node:net";
import { END, interrupt, MemorySaver, START, StateGraph } from "@langchain/langgraph";
import { listen, payloadFor, SHOP } from "../market.mjs";
import { openShop } from "./ledger.mjs";

export const STATE = { api_url: `${SHOP}/after` };
export const thread = (id) => ({ configurable: { thread_id: id } });

export async function openAgent(world, checkpoints = {}) {
  const { tollway, store } = world;
  const shop = openShop(world, tollway.memoryStore());
  const agent = { shop, signed: 0, received: [], isDown: false };
  const port = await listen(world, ({ headers }) => {
    const payment = headers.get("payment-signature");
    if (payment) agent.received.push(payment);
    return payment && agent.isDown
      ? new Response(null, { status: 503 })
      : shop.send({ path: "/after", headers });
  });
  const options = {
    wallets: [{ supports: () => true, sign: async (offer) => payloadFor(offer, `agent ${agent.signed++}`) }],
    store,
    retry: { attempts: 1 },
    // The URL is part of a record's key, so it must not hold the port.
    allowLocal: true,
    resolve: () => ["127.0.0.1"],
    connect: () => connect(port, "127.0.0.1"),
  };
  const asking = tollway.createPaymentNodes({
    ...options,
    approve: ({ dollars }) => interrupt(dollars) === "yes",
  });
  const checkpointer = Object.assign(new MemorySaver(), checkpoints);
  const graph = new StateGraph({ channels: tollway.PaymentState })
    .addNode("fetch", asking.fetchWithPaymentNode)
    .addEdge(START, "fetch")
    .addEdge("fetch", END)
    .compile({ checkpointer });
  const tool = tollway.createPaymentTool(options);
  return Object.assign(agent, { nodes: tollway.createPaymentNodes(options), tool, graph, checkpointer });
}

// A checkpointer holds its JSON as bytes.
const saveBytes = (_name, value) =>
  value instanceof Uint8Array ? { bytes: new TextDecoder().decode(value) } : value;
export const loadCheckpoints = (text) =>
  JSON.parse(text, (_name, value) =>
    value?.bytes === undefined ? value : new TextEncoder().encode(value.bytes),
  );

export async function record(world) {
  const agent = await openAgent(world);
  agent.isDown = true;
  const failed = await agent.nodes.fetchWithPaymentNode(STATE, thread("lost"));
  await world.advance(1000);
  await agent.tool.invoke({ url: STATE.api_url }, thread("lost"));
  await agent.graph.invoke(STATE, thread("paused"));
  const { storage, writes } = agent.checkpointer;
  return { failed, sent: agent.received, checkpoints: JSON.stringify({ storage, writes }, saveBytes) };
}
