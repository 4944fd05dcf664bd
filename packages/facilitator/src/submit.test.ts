import { type Chain, memoryStore, type Store, TransactionBroadcastError } from "@tollway/core";
import { expect, onTestFinished, test } from "vitest";
import { createFacilitator } from "./facilitator";

const NETWORK = "eip155:84532";
const [PAYER, PAYEE, TOKEN] = ["1", "2", "3"].map((digit) => `0x${digit.repeat(40)}`);
const TRANSACTION = `0x${"4".repeat(64)}`;

test("a transaction that is picked up stays in the journal when an earlier call's delete lands late", async () => {
  const data = memoryStore();
  const heldUp: (() => Promise<void>)[] = [];
  const store: Store = {
    ...data,
    durable: true,
    async delete(key, expected) {
      if (key.endsWith(":lease")) return data.delete(key, expected);
      heldUp.push(() => data.delete(key, expected));
      throw new Error("The store timed out.");
    },
  };
  const chain: Chain = {
    network: NETWORK,
    schemes: [{ scheme: "exact" }],
    signers: [],
    verify: async () => ({ status: "valid", payer: PAYER }),
    async settle(_payload, _offer, { journal, previous }) {
      if (!previous) {
        await journal({ transaction: TRANSACTION, payer: PAYER, data: {} });
        throw new TransactionBroadcastError("The node turned it down.");
      }
      for (const land of heldUp) await land();
      return { status: "settled", payer: PAYER, transaction: TRANSACTION };
    },
  };
  const facilitator = createFacilitator({ chains: [chain], store, hooks: { onError() {} } });
  onTestFinished(() => facilitator.close());

  const offer = {
    scheme: "exact",
    network: NETWORK,
    amount: "1",
    asset: TOKEN,
    payTo: PAYEE,
    maxTimeoutSeconds: 60,
  };
  const authorization = {
    from: PAYER,
    to: PAYEE,
    value: "1",
    validAfter: "0",
    validBefore: "9999999999",
    nonce: TRANSACTION,
  };
  const payment = {
    x402Version: 2,
    accepted: offer,
    payload: { signature: `0x${"1b".repeat(65)}`, authorization },
  };
  const settle = () => facilitator.settle(payment, offer, { idempotencyKey: "the seller's key" });

  await expect(settle()).rejects.toMatchObject({ code: "STORE_UNAVAILABLE" });
  expect(heldUp).toHaveLength(1);
  expect(await settle()).toMatchObject({ success: true, transaction: TRANSACTION });
});
