// A chat route that streams its answer and charges for each token that it sends.
import { setTimeout as sleep } from "node:timers/promises";
import express from "express";

const PER_TOKEN = "$0.0001";

/** Stands in for a language model. */
async function* generate(prompt) {
  for (const word of `You asked "${prompt}". Each word here is charged separately.`.split(" ")) {
    await sleep(30);
    yield `${word} `;
  }
}

export function createApp(pay) {
  const app = express();
  app.get("/payments/:id", pay.status());
  app.get(
    "/chat",
    pay({ price: "$0.01", schemes: ["upto"], description: `${PER_TOKEN} a token` }),
    async (req, res) => {
      res.type("text/plain");
      for await (const token of generate(String(req.query.prompt))) {
        // False at the maximum, and once the buyer has left.
        if (!req.meter.tryAdd(PER_TOKEN)) break;
        res.write(token);
      }
      res.end();
    },
  );
  return app;
}
