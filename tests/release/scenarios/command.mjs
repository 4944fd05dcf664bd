// What only the command stores: the file of a payment left open, and a facilitator's pass for a counted payment.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hashOf, listen } from "../market.mjs";
import { openTerminal } from "../terminal.mjs";
import { openChain, signedRequest } from "./evm.mjs";
import { secretOf } from "./keys.mjs";
import { openShop } from "./ledger.mjs";

export async function openPayer(world, { isDown }) {
  const shop = openShop(world, world.tollway.memoryStore());
  const received = [];
  const port = await listen(world, ({ headers }) => {
    const payment = headers.get("payment-signature");
    if (payment) received.push(payment);
    return payment && isDown ? new Response(null, { status: 503 }) : shop.send({ path: "/after", headers });
  });
  const url = `http://127.0.0.1:${port}/after`;
  const terminal = openTerminal(world, { TOLLWAY_BUYER_EVM_KEY: hashOf("buyer") });
  const pay = (...flags) => terminal.run("pay", url, "--attempts", "1", ...flags);
  return { url, received, pay, folder: join(terminal.home, ".local/state/tollway") };
}

/** `tollway facilitator`, as a seller with a key from the store calls it. */
export async function openService(world) {
  const { evm } = await openChain(world);
  const [flag, place] = world.backend.flags;
  const url = await openTerminal(world, {
    TOLLWAY_NETWORKS: evm.network,
    TOLLWAY_RPC_URL_BASE_SEPOLIA: evm.rpcUrl,
    TOLLWAY_EVM_KEYS: hashOf("signer"),
    TOLLWAY_KEYSTORE: "true",
    [flag === "--database" ? "TOLLWAY_DATABASE" : "TOLLWAY_REDIS_URL"]: place,
  }).serve("facilitator");
  const post = (path, [paymentPayload, paymentRequirements]) =>
    fetch(url + path, {
      method: "POST",
      headers: { authorization: `Bearer ${secretOf("seller")}` },
      body: JSON.stringify({ x402Version: 2, paymentPayload, paymentRequirements }),
    });
  return { url, post };
}

export async function record(world) {
  const keystore = world.own(world.tollway.createKeystore({ store: world.store, env: {} }));
  await keystore.create({
    owner: "seller",
    key: secretOf("seller"),
    scopes: ["facilitator"],
    limits: ["1/day"],
  });
  const counted = await signedRequest("counted");
  await (await openService(world)).post("/verify", counted);

  const { url, received, pay, folder } = await openPayer(world, { isDown: true });
  await pay();
  const [name] = readdirSync(folder);
  return { counted, url, sent: received, file: { name, text: readFileSync(join(folder, name), "utf8") } };
}
