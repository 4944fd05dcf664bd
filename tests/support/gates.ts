import * as forExpress from "@tollway/express";
import * as forFastify from "@tollway/fastify";
import * as forHono from "@tollway/hono";
import * as forWeb from "@tollway/server";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Hono } from "hono";
import { listenFastify, listenWeb } from "./adapters";
import { listen } from "./http";
import { closeAfterTest } from "./world";

// One app in each framework's idiom: /priced, /keyed, /open, /credits and /api/keys.
// Handlers answer with the caller, and throw when the URL ends in "?fail".

const PRICE = "$0.01";
const [KEYED, OPEN, RANGE] = [{ scopes: ["rpc"] }, { optional: true }, { min: "$0.02", max: "$5" }];

function answer(url, caller, payment) {
  if (url.endsWith("?fail")) throw new Error("failed");
  return { via: caller.via, owner: caller.key?.owner, payer: payment?.payer };
}

const startExpress = (express) => (options) => {
  const pay = closeAfterTest(forExpress.paywall(options));
  const handler = (req, res) => res.json(answer(req.url, req.caller, req.payment));
  const app = express().set("env", "test").use(express.json());
  app
    .get("/priced", pay(PRICE), handler)
    .get("/keyed", pay.key(KEYED), handler)
    .get("/open", pay.key(OPEN), handler);
  return listen(app.post("/credits", pay.topUp(RANGE)).use("/api/keys", pay.admin()));
};

export const gates = {
  "Express 5": startExpress(express5),
  "Express 4": startExpress(express4),
  Fastify(options) {
    const pay = closeAfterTest(forFastify.paywall(options));
    const handler = async (request) => answer(request.url, request.caller, request.payment);
    const app = Fastify()
      .get("/priced", pay(PRICE), handler)
      .get("/keyed", pay.key(KEYED), handler)
      .get("/open", pay.key(OPEN), handler);
    return listenFastify(app.post("/credits", pay.topUp(RANGE)).all("/api/keys*", pay.admin()));
  },
  Hono(options) {
    const pay = closeAfterTest(forHono.paywall(options));
    const handler = (c) => c.json(answer(c.req.url, c.get("caller"), c.get("payment")));
    const app = new Hono().onError((_error, c) => c.text("failed", 500));
    app
      .get("/priced", pay(PRICE), handler)
      .get("/keyed", pay.key(KEYED), handler)
      .get("/open", pay.key(OPEN), handler);
    return listenWeb(app.post("/credits", pay.topUp(RANGE)).all("/api/keys/*", pay.admin()).fetch);
  },
  "Request to Response"(options) {
    const pay = closeAfterTest(forWeb.paywall(options));
    const handler = (request) => Response.json(answer(request.url, request.caller, request.payment));
    const routes = {
      priced: pay(PRICE, handler),
      keyed: pay.key(KEYED, handler),
      open: pay.key(OPEN, handler),
      credits: pay.topUp(RANGE),
      api: pay.admin(),
    };
    return listenWeb((request) =>
      routes[new URL(request.url).pathname.split("/")[1]](request).catch(
        () => new Response("failed", { status: 500 }),
      ),
    );
  },
};
