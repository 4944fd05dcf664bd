// A paywall and a facilitator on memory stores. The chain is a stand-in that accepts everything, since a real one
// would take half an hour over so many payments, and the clock is moved on so that records expire.
import { randomBytes } from "node:crypto";
import { decodeChallenge, encodePayment } from "@tollway/core";
import { createFacilitator } from "@tollway/facilitator";
import { paywall } from "@tollway/server";
import { heldBytes, ready } from "./process.mjs";

const LONGER_THAN_ANY_RECORD_MS = 31 * 86_400_000;
const hex = (size) => `0x${randomBytes(size).toString("hex")}`;

const realNow = Date.now;
let skippedMs = 0;
Date.now = () => realNow() + skippedMs;

const chain = {
  network: "eip155:84532",
  schemes: [{ scheme: "exact" }],
  signers: [],
  verify: async ({ authorization }) => ({ status: "valid", payer: authorization.from }),
  async settle({ authorization }, _offer, { journal }) {
    const sent = { transaction: hex(32), payer: authorization.from };
    await journal({ ...sent, data: {} });
    return { status: "settled", ...sent };
  },
};
const pay = paywall({
  payTo: { [chain.network]: hex(20) },
  facilitator: createFacilitator({ chains: [chain] }),
});
const route = pay("$0.01", () => Response.json({ forecast: "sunny" }));
const ask = (headers) => route(new Request("http://shop.test/weather", { headers }));
const [accepted] = decodeChallenge((await ask()).headers.get("payment-required")).offers;

async function payOnce() {
  const validBefore = String(Math.floor(Date.now() / 1000) + 300);
  const authorization = {
    from: hex(20),
    to: accepted.payTo,
    value: "10000",
    validAfter: "0",
    validBefore,
    nonce: hex(32),
  };
  const extensions = { "payment-identifier": { info: { id: hex(16) } } };
  const payment = {
    ...accepted,
    dialect: "v2",
    accepted,
    payload: { authorization, signature: hex(65) },
    extensions,
  };
  const response = await ask({ "payment-signature": encodePayment(payment) });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
}

ready(
  {},
  {
    async payAndAge(count) {
      for (let made = 0; made < count; made += 50) await Promise.all(Array.from({ length: 50 }, payOnce));
      const held = await heldBytes();
      skippedMs += LONGER_THAN_ANY_RECORD_MS;
      return held;
    },
  },
);
