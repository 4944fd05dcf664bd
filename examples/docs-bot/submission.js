// The API lets a buyer transfer first and report the signature afterwards, in a header or in the body.
// This puts either into the form that the paywall takes: one URL for each amount, and an id issued for that URL.
import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { formatAmount } from "@tollway/core";
import { MIN_TOP_UP, USDC_DECIMALS, unitsOf } from "./prices.js";

const HEADER = "x-payment-authorization";

export async function readSubmission(req, res, next) {
  let submission;
  try {
    submission = parse(req);
  } catch (error) {
    return res.status(400).json({ error: "Invalid payment", message: error.message });
  }
  const { units, proof } = submission;
  const amount = `$${formatAmount(units, USDC_DECIMALS)}`;
  req.originalUrl = `${req.baseUrl}${req.path}?${new URLSearchParams({ ...req.query, amount })}`;
  if (!proof) return next();

  // An id of this route quotes the amount. Any other is the buyer's own label, or came from /api/chat.
  if (!String(proof.payment_id).includes(`.${units}.`)) {
    const { status, body } = await askForChallenge(req);
    if (status !== 402) return res.status(status).json(body);
    proof.payment_id = body.payment_id;
  }
  req.headers[HEADER] = Buffer.from(JSON.stringify(proof)).toString("base64");
  next();
}

function parse({ headers, query, body = {} }) {
  const proof = headers[HEADER] ? decode(headers[HEADER]) : proofInBody(body);
  if (proof && typeof proof.signature !== "string") throw new Error("signature must be text.");
  if ((body.token ?? "USDC") !== "USDC") throw new Error("Only USDC is accepted.");
  const amount = query.amount ?? body.amount ?? proof?.actual_amount;
  // A transfer is used once, so a guess would forfeit the rest of it.
  if (proof && (amount === undefined || amount === null)) throw new Error("State the amount that was sent.");
  return { proof, units: unitsOf(amount ?? MIN_TOP_UP) };
}

function proofInBody({ signature, payment_id }) {
  return signature === undefined ? undefined : { signature, payment_id };
}

function decode(header) {
  try {
    return { ...JSON.parse(Buffer.from(header, "base64").toString()) };
  } catch {
    throw new Error("X-Payment-Authorization must be JSON in base64.");
  }
}

/** Only a challenge carries a payment id, so the server asks itself for one. */
async function askForChallenge({ socket, originalUrl, headers }) {
  const target = { host: socket.localAddress, port: socket.localPort, path: originalUrl };
  const unpaid = request({ ...target, method: "POST", headers: { host: headers.host } });
  const [response] = await once(unpaid.end(), "response");
  return { status: response.statusCode, body: await json(response) };
}
