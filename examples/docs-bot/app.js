import { resolvePrice } from "@tollway/core";
import { paywall } from "@tollway/express";
import { createKeystore } from "@tollway/keystore";
import express from "express";
import { FREE_PER_DAY, MAX_TOP_UP, MIN_TOP_UP, QUESTION_PRICE, questionsFor } from "./prices.js";
import { createSearch } from "./search.js";
import { readSubmission } from "./submission.js";

const MAX_MESSAGE_LENGTH = 1000;
const SCHEMES = ["exact", "exact-direct"];

/** The service. `payTo` is a wallet on the Solana `network`. */
export function createApp({ network, payTo, facilitator, store }) {
  const keystore = createKeystore({ store, freeQuota: [`${FREE_PER_DAY}/day`] });
  const pay = paywall({ payTo: { [network]: payTo }, facilitator, store, keystore });
  const search = createSearch();
  const app = express().use(express.json());

  async function questionsLeft(req, balance) {
    const free = await keystore.freeQuota(req.socket.remoteAddress);
    const remaining = free.remaining + questionsFor(balance);
    return { allowed: remaining > 0, remaining, resetAt: free.resetAt, requiresPayment: remaining === 0 };
  }

  app.post(
    "/api/chat",
    requireMessage,
    pay({ price: QUESTION_PRICE, schemes: SCHEMES, description: "One question about the documentation" }),
    (req, res) => res.json({ success: true, ...search(req.body.message), tokensUsed: 0 }),
  );

  app.get("/api/status", async (req, res) => {
    const secret = req.get("x-api-key") ?? /^Bearer +(.+)/i.exec(req.get("authorization") ?? "")?.[1];
    const key = secret && (await keystore.authenticate(secret));
    if (secret && !key)
      return res.status(401).json({ error: "Invalid key", message: "That key is not active." });
    const rateLimit = await questionsLeft(req, key ? await keystore.balance(key.id) : "0");
    res.set("cache-control", "no-store");
    if (rateLimit.allowed) return res.json({ ...rateLimit, rateLimit });
    res.status(402).json({
      error: "Rate limit exceeded",
      message: `You have used all ${FREE_PER_DAY} free queries for today. Please make a payment to continue.`,
      remaining: 0,
      resetAt: rateLimit.resetAt,
      payment: { required: true, amount: SHOWN_AMOUNT, token: "USDC" },
    });
  });

  app.get("/api/payment/info", (_req, res) => res.json(paymentInfo(network, payTo)));

  app.post(
    "/api/payment",
    readSubmission,
    pay.topUp({
      min: MIN_TOP_UP,
      max: MAX_TOP_UP,
      schemes: SCHEMES,
      // This API's clients add no memo. The README says what that risks.
      allowUnboundTransfers: true,
      description: "Questions about the documentation",
      reply: async ({ key, credited, balance, payment }, req) => ({
        success: true,
        message: `Payment accepted. You have been granted ${questionsFor(credited)} additional queries.`,
        key,
        signature: payment.transaction,
        queriesGranted: questionsFor(credited),
        rateLimit: await questionsLeft(req, balance),
      }),
    }),
  );

  app.use(answerError);
  return { app, close: () => pay.close().then(() => keystore.close()) };
}

// The API shows this amount as a JSON number. Nothing is computed from it.
const SHOWN_AMOUNT = Number(MIN_TOP_UP);

function paymentInfo(network, payTo) {
  return {
    x402_format: "v1",
    asset_type: "SPL",
    asset_address: resolvePrice(QUESTION_PRICE, network).asset.address,
    payment_address: payTo,
    network,
    amount: SHOWN_AMOUNT,
    token: "USDC",
    recipient: payTo,
    payment_methods: [
      {
        method: "x-payment-authorization-header",
        description: "Submit as X-Payment-Authorization header in base64-encoded JSON",
      },
      { method: "post-body-legacy", description: "Submit as JSON POST body" },
    ],
    instructions: [
      `1. Send ${MIN_TOP_UP} to ${MAX_TOP_UP} USDC to the payment address`,
      "2. Within a minute, POST the transaction's signature and the amount to /api/payment",
      `3. Receive a key with query credits (1 USDC = ${questionsFor("1")} queries)`,
      "4. Send the key in X-API-Key with each question",
    ],
  };
}

/** Comes before the paywall, so that nobody is asked to pay for a question that cannot be answered. */
function requireMessage(req, res, next) {
  const message = req.body?.message;
  if (typeof message === "string" && message.trim() && message.length <= MAX_MESSAGE_LENGTH) return next();
  res.status(400).json({
    error: "Invalid request",
    message: `message must be text of 1 to ${MAX_MESSAGE_LENGTH} characters.`,
  });
}

function answerError(error, _req, res, _next) {
  if (error.expose)
    return res.status(error.status).json({ error: "Invalid request", message: error.message });
  console.error(error);
  res.status(500).json({ error: "Failed to process request", message: "An unexpected error occurred" });
}
