// A wallet that has paid and may sign in, with one proof that it has used and one that it has not.
import { privateKeyToAccount } from "viem/accounts";
import { hashOf, LEASE_MS, PAYEE, paymentFor, SHOP, scriptedFacilitator } from "../market.mjs";

export const reader = privateKeyToAccount(hashOf("reader"));
const ARTICLE = `${SHOP}/article`;

export function openSite(world) {
  const { tollway, store } = world;
  const extension = tollway.signInWithX({ accessSeconds: 3600 });
  const options = { payTo: { "base-sepolia": PAYEE }, facilitator: scriptedFacilitator(), leaseMs: LEASE_MS };
  const pay = world.own(tollway.paywall({ ...options, store, extensions: [extension] }));
  const article = pay("$0.01", ({ caller }) => Response.json(caller));
  const send = (headers) => article(new Request(ARTICLE, { headers }));
  async function prove() {
    const { extensions } = tollway.decodeChallenge((await send()).headers.get("payment-required"));
    const wallets = [tollway.evmWallet(reader)];
    return extension.buyer.prove({ url: ARTICLE, entry: extensions[extension.name], wallets });
  }
  return { send, prove };
}

export async function record(world) {
  const { send, prove } = openSite(world);
  await send(paymentFor(await send(), "reader", { from: reader.address }));
  const proofs = { used: await prove(), unused: await prove() };
  await send(proofs.used);
  return proofs;
}
