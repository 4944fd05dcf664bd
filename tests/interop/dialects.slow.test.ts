import { Connection, VersionedTransaction } from "@solana/web3.js";
import { createClient, PaymentPendingError, readQuote, readReceipt } from "@tollway/client";
import { memoryStore, parsePayment, resolvePrice } from "@tollway/core";
import { paywall } from "@tollway/express";
import { createKeystore } from "@tollway/keystore";
import { svmWallet } from "@tollway/svm/client";
import express from "express";
import { describe, expect, test, vi } from "vitest";
import { listen, proxy } from "../support/http";
import { officialEvm, officialFetch } from "../support/official";
import { as } from "../support/shop";
import { decode, encode } from "../support/token-market";
import { CENT, closeAfterTest, evmMarket, svmMarket, useEvm, useSvm } from "../support/world";

const evm = useEvm();
const svm = useSvm();

async function sell({ payTo, facilitator }, route = "$0.01", options = {}) {
  const pay = closeAfterTest(paywall({ payTo, facilitator, ...options }));
  return `${(await listen(express().get("/item", pay(route), (_req, res) => res.send("content")))).url}/item`;
}

describe("v1's relatives", () => {
  const kin = {
    x402x: {
      version: { x402Version: 1 },
      offer: { paymentType: "eip3009" },
      payload: { authorizationType: "eip3009" },
    },
    "t402-v1": { version: { t402Version: 1 }, offer: {}, payload: {} },
  };
  const offerOf = ({ seller }, more) => ({
    scheme: "exact",
    network: "base-sepolia",
    maxAmountRequired: "10000",
    resource: "https://shop.test/item",
    description: "",
    mimeType: "",
    payTo: seller.address,
    maxTimeoutSeconds: 60,
    asset: evm.usdc,
    extra: { name: "USDC", version: "2" },
    ...more,
  });

  describe.each(Object.entries(kin))("%s", (dialect, shape) => {
    /** A seller that speaks only this dialect, and settles through our facilitator. */
    async function foreignSeller(market, accepts = [offerOf(market, shape.offer)]) {
      const payments = [];
      const { url } = await listen(async (req, res) => {
        const header = req.headers["x-payment"];
        if (!header) return res.writeHead(402).end(JSON.stringify({ ...shape.version, accepts }));
        payments.push(decode(header));
        res
          .setHeader(
            "x-payment-response",
            encode(await market.facilitator.settle(decode(header), accepts.at(-1))),
          )
          .end("content");
      });
      return { url, payments };
    }

    test("our buyer recognises it, and our facilitator settles it", async () => {
      const market = await evmMarket(evm);
      const { url, payments } = await foreignSeller(market);
      expect((await readQuote(await fetch(url))).dialect).toBe(dialect);
      const response = await market.client.fetch(url);
      expect(payments).toEqual([
        {
          ...shape.version,
          scheme: "exact",
          network: "base-sepolia",
          payload: { ...shape.payload, signature: expect.any(String), authorization: expect.any(Object) },
        },
      ]);
      expect([decode(response.headers.get("x-payment-response")).network, await market.earned()]).toEqual([
        "base-sepolia",
        CENT,
      ]);
    });

    test("our seller takes it once, in any dialect, and answers in it", async () => {
      const market = await evmMarket(evm);
      const url = await sell(market);
      const v2 = await market.sign(url);
      const payload = { ...shape.payload, ...decode(v2["payment-signature"]).payload };
      const headers = {
        "x-payment": encode({ ...shape.version, scheme: "exact", network: "base-sepolia", payload }),
      };
      expect(decode((await fetch(url, { headers })).headers.get("x-payment-response"))).toMatchObject({
        success: true,
        network: "base-sepolia",
      });
      expect(await (await fetch(url, { headers })).json()).toMatchObject({
        ...shape.version,
        error: "payment_already_used",
        accepts: [shape.offer],
      });
      expect([(await fetch(url, { headers: v2 })).status, await market.earned()]).toEqual([402, CENT]);
    });

    if (dialect !== "x402x") return;

    test("its own permit kinds are passed over, and named when there is nothing else", async () => {
      const market = await evmMarket(evm);
      const offers = ["permit", "permit2", "eip3009"].map((paymentType) => offerOf(market, { paymentType }));
      await expect(
        market.client.fetch((await foreignSeller(market, offers.slice(0, 2))).url),
      ).rejects.toThrow(/x402x-permit on base-sepolia/);
      expect(readReceipt(await market.client.fetch((await foreignSeller(market, offers)).url)).success).toBe(
        true,
      );
      const permit = {
        x402Version: 1,
        scheme: "exact",
        network: "bsc",
        payload: { authorizationType: "permit" },
      };
      expect(() => parsePayment(permit)).toThrow(/authorizationType is not "eip3009"/);
    });

    // The sandbox is not BNB Chain, so the facilitator is a stand-in.
    test("on its networks the body is in its form, and so is what its facilitator gets", async () => {
      const market = await evmMarket(evm);
      const facilitator = {
        getSupported: async () => ({ kinds: [{ x402Version: 1, scheme: "exact", network: "bsc-testnet" }] }),
        verify: vi.fn(async () => ({ isValid: true })),
        settle: async () => ({ success: true, transaction: "0x1", network: "bsc-testnet" }),
      };
      const price = {
        amount: 5n,
        asset: { address: evm.usdc, decimals: 18, eip712: { name: "USD1", version: "1" } },
      };
      const url = await sell({ payTo: { "bsc-testnet": market.seller.address }, facilitator }, { price });
      expect((await (await fetch(url)).json()).accepts).toMatchObject([
        { network: "bsc-testnet", paymentType: "eip3009", maxAmountRequired: "5" },
      ]);
      const client = createClient({
        wallets: [market.wallet],
        assets: [{ network: "bsc-testnet", address: evm.usdc, maxPerRequest: 5n }],
      });
      expect((await client.fetch(url)).status).toBe(200);
      expect(facilitator.verify.mock.calls[0].slice(0, 2)).toMatchObject([
        { x402Version: 1, payload: { authorizationType: "eip3009" } },
        { paymentType: "eip3009" },
      ]);
    });
  });
});

describe("Solvela", () => {
  /** A stand-in for its gateway, which broadcasts the buyer's transaction. `answer` may refuse after that. */
  async function gateway(market, answer = () => {}) {
    const accept = {
      scheme: "exact",
      network: market.network,
      amount: "2625",
      asset: resolvePrice("$1", svm.network).asset.address,
      pay_to: market.seller.publicKey.toBase58(),
      max_timeout_seconds: 300,
    };
    const resource = { url: "/v1/chat/completions", method: "POST" };
    const challenge = {
      x402_version: 2,
      resource,
      accepts: [{ ...accept, scheme: "escrow" }, accept],
      cost_breakdown: {},
      error: "Payment required",
    };
    const payments = [];
    const { url } = await listen(async (req, res) => {
      const refuse = (message) =>
        res.writeHead(402).end(JSON.stringify({ error: { type: "invalid_payment", message } }));
      const header = req.headers["payment-signature"];
      if (!header) return refuse(JSON.stringify(challenge));
      if (payments.push(decode(header)) === 1)
        await new Connection(svm.rpcUrl, "confirmed").sendRawTransaction(
          Buffer.from(payments[0].payload.transaction, "base64"),
        );
      const problem = answer(payments.length);
      return problem ? refuse(problem) : res.end("content");
    });
    return { url, payments, accept, resource };
  }
  const funded = () => svmMarket(svm, { usdc: "$1", gas: true });

  test("the buyer signs a whole transaction, pays its fee, and leaves the broadcast to the seller", async () => {
    const market = await funded();
    const { url, payments, accept, resource } = await gateway(market);
    expect(await (await market.client.fetch(url, { method: "POST" })).text()).toBe("content");
    expect(payments).toEqual([
      { x402_version: 2, resource, accepted: accept, payload: { transaction: expect.any(String) } },
    ]);
    const { message, signatures } = VersionedTransaction.deserialize(
      Buffer.from(payments[0].payload.transaction, "base64"),
    );
    expect([message.staticAccountKeys[0].toBase58(), signatures.length]).toEqual([market.payer, 1]);
    await expect.poll(market.earned).toBe(2625n);
  });

  test("an unconfirmed transaction is sent again, and not signed again", async () => {
    const market = await funded();
    const { url, payments } = await gateway(
      market,
      (count) => count < 3 && "Payment transaction could not be confirmed. Please retry.",
    );
    expect((await market.client.fetch(url)).status).toBe(200);
    expect(payments).toEqual([payments[0], payments[0], payments[0]]);
  });

  test("any other refusal says that the money may have moved, in the seller's words", async () => {
    const market = await funded();
    const { url, payments } = await gateway(market, () => "payment verification failed: timeout");
    const error = await market.client.fetch(url).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PaymentPendingError);
    expect([error.details.reason, payments.length]).toEqual(["payment verification failed: timeout", 1]);
  });

  test("a wallet that pays no fees passes it over, and a plain 402 is left to the caller", async () => {
    const market = await funded();
    const client = createClient({
      wallets: [svmWallet(market.buyer, { rpcUrl: svm.rpcUrl, direct: false })],
    });
    await expect(client.fetch((await gateway(market)).url)).rejects.toMatchObject({
      code: "NO_PAYABLE_OFFER",
    });
    const { url } = await listen((_req, res) =>
      res.writeHead(402).end(JSON.stringify({ error: { message: "Out of credit" } })),
    );
    expect((await market.client.fetch(url)).status).toBe(402);
  });

  test("our seller refuses such a payment, and broadcasts nothing", async () => {
    const market = await funded();
    const payment = await market.client.createPayment(
      await readQuote(await fetch((await gateway(market)).url)),
    );
    const response = await fetch(await sell(market, "$0.002625"), { headers: payment.headers });
    expect([(await response.json()).error, await market.earned()]).toEqual(["no_matching_offer", 0n]);
  });
});

describe('errorFormat: "openai"', () => {
  const openAi = { errorFormat: "openai" };

  test("a 402 carries the challenge as JSON text, and both SDKs still pay", async () => {
    const market = await evmMarket(evm);
    const url = await sell(market, "$0.01", openAi);
    const response = await fetch(url);
    const body = await response.json();
    expect(body).toEqual({
      error: { type: "payment_required", code: "PAYMENT_REQUIRED", message: expect.any(String) },
    });
    expect(JSON.parse(body.error.message)).toEqual(decode(response.headers.get("payment-required")));
    for (const paidFetch of [market.client.fetch, await officialFetch(officialEvm(evm), market)])
      expect((await paidFetch(url)).status).toBe(200);
    expect(await market.earned()).toBe(2n * CENT);
  });

  test("every other error of the paywall is in the envelope, before the handler or after", async () => {
    const market = await evmMarket(evm);
    const keystore = createKeystore({ store: memoryStore() });
    const url = await sell(market, "$0.01", {
      ...openAi,
      keystore,
      hooks: { onBeforeSettle: () => ({ abort: true, reason: "no" }) },
    });
    const down = await proxy(url, () => "lose request");
    const requests = [
      [url, as("wrong")],
      [url, { headers: { "payment-signature": "?" } }],
      [url, { headers: await market.sign(url) }],
      [await sell({ ...market, facilitator: down.url }, "$0.01", openAi)],
    ];
    const bodies = await Promise.all(requests.map(async (request) => (await fetch(...request)).json()));
    expect(bodies).toEqual(
      ["authentication_error", "invalid_request_error", "permission_error", "server_error"].map((type) => ({
        error: expect.objectContaining({ type, code: expect.any(String), message: expect.any(String) }),
      })),
    );
  });
});
