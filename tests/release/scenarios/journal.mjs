// A facilitator's journal in each state, and a listing for discovery.
import {
  addressOf,
  LEASE_MS,
  MINUTE,
  NETWORK,
  PAYEE,
  payerOf,
  payloadFor,
  transactionOf,
  USDC,
} from "../market.mjs";

export const dataOf = (payer) => ({ signedFor: payer, attempt: 1 });

/** Its chain settles everything, but for the payers in `outcomes`. */
export function openFacilitator(world) {
  const outcomes = {};
  const asked = [];
  const chain = {
    network: NETWORK,
    schemes: [
      { scheme: "exact" },
      { scheme: "upto", extra: { facilitatorAddress: addressOf("facilitator") } },
    ],
    signers: [addressOf("facilitator")],
    verify: async (payload) => ({ status: "valid", payer: payerOf(payload) }),
    async settle(payload, offer, { journal, previous, verifiedAt }) {
      const payer = payerOf(payload);
      const [status = "settled", transaction] = [outcomes[payer], transactionOf(payer)];
      asked.push({ payer, payload, amount: offer.amount, previous, verifiedAt });
      if (!previous) await journal({ transaction, payer, data: dataOf(payer) });
      const why = status === "refused" && { reason: "invalid_transaction_state", message: "It reverted." };
      return { status, payer, transaction, ...why };
    },
  };
  const options = { chains: [chain], store: world.store, discovery: true, leaseMs: LEASE_MS };
  return { facilitator: world.own(world.tollway.createFacilitator(options)), outcomes, asked };
}

export function requestFor(name, { scheme = "exact", extensions } = {}) {
  const extra = { name: "USDC", version: "2" };
  const accepted = {
    scheme,
    network: NETWORK,
    amount: "10000",
    asset: USDC,
    payTo: PAYEE,
    maxTimeoutSeconds: 3600,
    extra,
  };
  const resource = { url: "https://shop.example.com/weather", description: "A forecast" };
  return [{ x402Version: 2, resource, accepted, payload: payloadFor(accepted, name), extensions }, accepted];
}

/** A facilitator's receipt has no id, so this takes it from the queue. */
export async function pendingId({ store }) {
  const [member] = await store.readIndex("settlements:due", { limit: 1 });
  return member.split(":")[1];
}

export async function record(world) {
  const { facilitator, outcomes } = openFacilitator(world);
  const requests = {};
  const receipts = {};
  async function settle(name, outcome, { idempotencyKey = `key of ${name}`, ...options } = {}) {
    outcomes[addressOf(name)] = outcome;
    requests[name] = requestFor(name, options);
    receipts[name] = await facilitator.settle(...requests[name], idempotencyKey ? { idempotencyKey } : {});
  }

  // Finished without its caller, who has not been told.
  await settle("unreported", "pending", { idempotencyKey: null });
  delete outcomes[addressOf("unreported")];
  await world.advance(41 * MINUTE);
  await facilitator.reconcile();

  const bazaar = { info: { input: { type: "http", method: "GET" } }, schema: { type: "object" } };
  await settle("settled", "settled", { extensions: { bazaar } });
  await settle("keyless", "settled", { idempotencyKey: null });
  await settle("pending", "pending");
  await settle("refused", "refused");
  requests.held = requestFor("held", { scheme: "upto" });
  await facilitator.verify(...requests.held, { idempotencyKey: "key of held" });

  const listings = await facilitator.query("/discovery/resources");
  return { requests, receipts, listings, pendingId: await pendingId(world) };
}
