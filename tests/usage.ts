// Compiled against the packed `tollway` package, as a user's program would be. It is never run.
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { X402Error } from "tollway";
import { readReceipt, wrapFetch } from "tollway/client";
import { evmWallet } from "tollway/evm/client";
import { evmChain } from "tollway/evm/facilitator";
import { paywall as expressPaywall } from "tollway/express";
import { createFacilitator } from "tollway/facilitator";
import { serve } from "tollway/facilitator/node";
import { paywall as fastifyPaywall } from "tollway/fastify";
import { paywall as honoPaywall } from "tollway/hono";
import { createKeystore } from "tollway/keystore";
import { startSandbox } from "tollway/sandbox";
import { paywall as webPaywall } from "tollway/server";
import { redisStore } from "tollway/store/redis";
import { sqliteStore } from "tollway/store/sqlite";
import { svmWallet } from "tollway/svm/client";
import { svmChain } from "tollway/svm/facilitator";
import { createWalletClient, http } from "viem";

export async function main(): Promise<string | undefined> {
  const { evm, svm } = await startSandbox();
  const facilitator = createFacilitator({
    chains: [
      evmChain({ network: "base", rpcUrl: evm.rpcUrl, signers: [evm.facilitator] }),
      svmChain({ network: "solana", rpcUrl: svm.rpcUrl, signers: [svm.facilitator] }),
    ],
  });
  await serve(facilitator, { port: 4022, host: "127.0.0.1" });
  const options = {
    payTo: { "base-sepolia": evm.seller.address },
    facilitator,
    keystore: createKeystore({ freeQuota: ["3/day"] }),
    store: process.env.REDIS_URL ? redisStore(process.env.REDIS_URL) : sqliteStore(),
  };

  const pay = expressPaywall(options);
  express()
    .get("/rpc", pay.key({ scopes: ["rpc"] }), (req, res) => res.json(req.caller.key?.owner))
    .post("/credits", pay.topUp({ max: "$10" }))
    .use("/api/keys", pay.admin());
  Fastify().post("/credits", fastifyPaywall(options).topUp());
  new Hono().all("/api/keys/*", honoPaywall(options).admin());
  express()
    .get(
      "/items/:id",
      pay("$0.01"),
      (req, res) => void res.json([req.payment.amount + 1n, req.params.id.length]),
    )
    .get("/payments/:id", pay.status())
    .post("/chat", pay({ price: (req) => req.body.price, description: "Chat" }))
    .use(pay.routes({ "GET /api/*": "$0.05", "POST /items/:id": { price: "$1" } }));

  const fastifyPay = fastifyPaywall(options);
  Fastify()
    .get<{ Params: { id: string } }>(
      "/:id",
      fastifyPay("$0.01"),
      async (request) => request.payment.payer + request.params.id,
    )
    .get("/payments/:id", fastifyPay.status())
    .register(fastifyPay.routes({ "GET /api/*": "$0.05" }));

  new Hono().get("/:id", honoPaywall(options)("$0.01"), (c) =>
    c.text(c.get("payment").payer + c.req.param("id").length),
  );

  const web = webPaywall(options);
  web("$0.01", (request, context: { id: string }) => new Response(request.payment.payer + context.id));
  // @ts-expect-error A number is not a price.
  web(0.01, () => new Response());

  const walletClient = createWalletClient({ account: evm.buyer, chain: evm.chain, transport: http() });
  const paidFetch: typeof fetch = wrapFetch(fetch, {
    wallets: [evmWallet(evm.buyer), evmWallet(walletClient), svmWallet(svm.buyer, { rpcUrl: svm.rpcUrl })],
    maxPerRequest: "$0.10",
  });
  try {
    return readReceipt(await paidFetch("http://127.0.0.1"))?.transaction;
  } catch (error) {
    return error instanceof X402Error ? error.code : undefined;
  }
}
