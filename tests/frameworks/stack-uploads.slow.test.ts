import { once } from "node:events";
import { connect } from "node:net";
import { getRequestListener } from "@hono/node-server";
import * as forExpress from "@tollway/express";
import * as forFastify from "@tollway/fastify";
import * as forHono from "@tollway/hono";
import * as forWeb from "@tollway/server";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Hono } from "hono";
import { describe, expect, onTestFinished, test } from "vitest";
import { listenFastify } from "../support/adapters";
import { listen } from "../support/http";
import { closeAfterTest, evmMarket, useEvm } from "../support/world";

// Python's clients send all of a request before they read, so an answer reaches them only if the body is taken.

const evm = useEvm();

// More than a loopback connection takes in with nobody reading.
const UPLOAD = Buffer.alloc(24 * 2 ** 20);

const onExpress = (express) => ({
  paywall: forExpress.paywall,
  start: (pay, price) => listen(express().post("/", pay({ price }), (_req, res) => res.send("content"))),
});

const apps = {
  "Express 5": onExpress(express5),
  "Express 4": onExpress(express4),
  Fastify: {
    paywall: forFastify.paywall,
    start(pay, price) {
      // Leaves the body unread, as a multipart plugin does.
      const app = Fastify().addContentTypeParser("*", (_request, _payload, done) => done(null));
      return listenFastify(app.post("/", pay({ price }), async () => "content"));
    },
  },
  Hono: {
    paywall: forHono.paywall,
    start: (pay, price) =>
      listen(getRequestListener(new Hono().post("/", pay({ price }), (c) => c.text("content")).fetch)),
  },
  "Request to Response": {
    paywall: forWeb.paywall,
    start: (pay, price) => listen(getRequestListener(pay({ price }, () => new Response("content")))),
  },
};

function begin(port, headers = {}) {
  const socket = connect(port, "127.0.0.1").pause();
  onTestFinished(() => void socket.destroy());
  const fields = {
    host: `127.0.0.1:${port}`,
    "content-type": "application/octet-stream",
    "content-length": UPLOAD.length,
    ...headers,
  };
  const lines = Object.entries(fields).map(([name, value]) => `${name}: ${value}\r\n`);
  socket.on("error", () => {}).write(`POST / HTTP/1.1\r\n${lines.join("")}\r\n`);
  return {
    send: (bytes) =>
      new Promise((resolve, reject) => socket.write(bytes, (error) => (error ? reject(error) : resolve()))),
    status: async () => Number((await once(socket.resume(), "data"))[0].toString("latin1", 9, 12)),
  };
}

describe.each(Object.entries(apps))("%s", (_name, { paywall, start }) => {
  async function shop(price, funds) {
    const market = await evmMarket(evm, funds);
    const pay = closeAfterTest(paywall({ payTo: market.payTo, facilitator: market.facilitator }));
    return { ...market, ...(await start(pay, price)) };
  }

  test.each([
    ["a fixed price", "$0.01", 402],
    ["a computed price", () => "$0.01", 402],
    ["a price that needs all of the body", (_request, body) => body.text().then(() => "$0.01"), 413],
  ])("a large upload to %s gets its answer", async (_what, price, status) => {
    const upload = begin((await shop(price)).port);
    await upload.send(UPLOAD);
    expect(await upload.status()).toBe(status);
  });

  test("a large upload with a payment that is refused gets its 402", async () => {
    const { url, port, sign, earned } = await shop("$0.01", "$0.001");
    const upload = begin(port, await sign(url, { method: "POST" }));
    await upload.send(UPLOAD);
    expect([await upload.status(), await earned()]).toEqual([402, 0n]);
  });

  test("a client that reads while it sends need not finish", async () => {
    const upload = begin((await shop(() => "$0.01")).port);
    await upload.send(UPLOAD.subarray(0, 2 ** 20 + 1));
    expect(await upload.status()).toBe(402);
  });
});
