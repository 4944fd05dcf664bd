import { setTimeout as sleep } from "node:timers/promises";
import { paywall } from "@tollway/express";
import { redisStore } from "@tollway/store/redis";
import express from "express";
import { joinSimulation } from "./events.mjs";
import { seeded } from "./random.mjs";

const { config, log } = joinSimulation();
const random = seeded(config.seed);
const redis = redisStore(config.redisUrl, { timeoutMs: 1000 });

const store = {
  ...redis,
  async set(key, value, options) {
    await redis.set(key, value, options);
    if (key.endsWith(":response")) log.add("stored", { id: /\{(\w+)\}/.exec(key)[1] });
  },
  // With --no-claim every request gets the lease and counts as the newest, which shows that the audit can fail.
  compareAndSet: async (key, ...rest) =>
    (!config.claim && /:lease$|:newest:/.test(key)) || redis.compareAndSet(key, ...rest),
};

const pay = paywall({
  payTo: config.payTo,
  facilitator: { url: config.facilitatorUrl, timeoutMs: 5000 },
  store,
  leaseMs: 4000,
});

async function handler(req, res) {
  const { id, transaction } = req.payment;
  log.add("start", { id });
  await sleep(20 + random() * 80);
  log.add("end", { id });
  if (!transaction && random() < 0.03) res.sendStatus(500);
  else res.send(`content ${req.params.call}`);
}

express()
  .get("/after/:call", pay("$0.01"), handler)
  .get("/before/:call", pay({ price: "$0.01", settle: "before" }), handler)
  .listen(config.port, "127.0.0.1", () => process.send("ready"));
