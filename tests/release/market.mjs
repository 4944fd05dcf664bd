// Stand-ins for the chain's side of a sale. Nothing here is random, so two runs give the same payments.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createAdaptorServer } from "@hono/node-server";

export const NETWORK = "eip155:84532";
export const USDC = "0x036CbD53842c5426634e7929541eC2318f3dCF7e";
export const SHOP = "http://shop.test";
export const MINUTE = 60_000;
/** So long that no timer of Tollway's fires during a test. */
export const LEASE_MS = 10 * MINUTE;

export const hashOf = (name) => `0x${createHash("sha256").update(name).digest("hex")}`;
export const addressOf = (name) => hashOf(`address of ${name}`).slice(0, 42);
export const PAYEE = addressOf("seller");

/** A payload in the scheme's form, with a made-up signature. */
export function payloadFor({ scheme, amount, asset, payTo }, name, from = addressOf(name)) {
  const signature = `${hashOf(name)}${"1b".repeat(33)}`;
  const until = String(Math.floor(Date.now() / 1000) + 3600);
  const [nonce, value] = [hashOf(`nonce of ${name}`), String(amount)];
  if (scheme === "exact")
    return {
      signature,
      authorization: { from, to: payTo, value, validAfter: "0", validBefore: until, nonce },
    };
  return {
    signature,
    permit2Authorization: {
      from,
      permitted: { token: asset, amount: value },
      spender: addressOf("proxy"),
      nonce: BigInt(nonce).toString(),
      deadline: until,
      witness: { to: payTo, facilitator: addressOf("facilitator"), validAfter: "0" },
    },
  };
}

/** Answers a 402. The payer and the identifier follow from `name`, unless they are given. */
export function paymentFor(challenge, name, { from, identifier = name } = {}) {
  const { accepts, resource } = JSON.parse(atob(challenge.headers.get("payment-required")));
  const info = { required: false, id: `identifier_of_the_${identifier}_payment` };
  const payment = {
    x402Version: 2,
    resource,
    accepted: accepts[0],
    payload: payloadFor(accepts[0], name, from),
    extensions: identifier ? { "payment-identifier": { info } } : {},
  };
  return { "payment-signature": btoa(JSON.stringify(payment)) };
}

export const receiptOf = (response) => JSON.parse(atob(response.headers.get("payment-response")));

export const payerOf = (payload) => (payload.authorization ?? payload.permit2Authorization).from;
export const transactionOf = (payer) => hashOf(`transaction of ${payer}`);

/** Takes every payment. Set `outcomes[payer]` to a reason to have its settlement fail. */
export function scriptedFacilitator() {
  const facilitator = {
    outcomes: {},
    verified: [],
    settled: [],
    getSupported: async () => ({
      kinds: [
        { x402Version: 2, scheme: "exact", network: NETWORK },
        {
          x402Version: 2,
          scheme: "upto",
          network: NETWORK,
          extra: { facilitatorAddress: addressOf("facilitator") },
        },
      ],
    }),
    async verify({ payload }, _requirements, { idempotencyKey } = {}) {
      facilitator.verified.push({ payer: payerOf(payload), idempotencyKey });
      return { isValid: true, payer: payerOf(payload) };
    },
    async settle({ payload }, { amount }, { idempotencyKey } = {}) {
      const payer = payerOf(payload);
      const errorReason = facilitator.outcomes[payer];
      facilitator.settled.push({ payer, payload, amount, idempotencyKey });
      const transaction = errorReason === "insufficient_funds" ? "" : transactionOf(payer);
      return { success: !errorReason, errorReason, transaction, network: NETWORK, payer };
    },
  };
  return facilitator;
}

/** Serves a `Request` handler on loopback until the world ends, and resolves to the port. */
export async function listen(world, fetch) {
  const server = createAdaptorServer({ fetch, overrideGlobalObjects: false }).listen(0, "127.0.0.1");
  await once(server, "listening");
  world.atEnd(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));
  return server.address().port;
}
