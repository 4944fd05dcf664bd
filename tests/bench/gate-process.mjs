import express from "express";
import { Redis } from "ioredis";
import { listen, ready, settings } from "./process.mjs";

const { vendor, redisUrl, payTo } = settings();
const redis = new Redis(redisUrl);
const app = express();
const answer = (_req, res) => res.json({ forecast: "sunny" });
const keys = {};

if (vendor === "ours") {
  const store = (await import("@tollway/store/redis")).redisStore(redis);
  const keystore = (await import("@tollway/keystore")).createKeystore({ store });
  // Nothing pays, so the facilitator is never called.
  const pay = (await import("@tollway/express")).paywall({
    payTo,
    facilitator: "http://127.0.0.1:1",
    store,
    keystore,
  });
  keys.plan = (await keystore.create({ owner: "plan", limits: ["1000000000/day"] })).key;
  keys.credits = (await keystore.create({ owner: "credits", plan: false })).key;
  await keystore.addCredits(keys.credits, "$1,000,000");
  app.get("/plan", pay.key(), answer).get("/credits", pay("$0.01"), answer);
} else {
  const { RateLimiterRedis } = await import("rate-limiter-flexible");
  const limiter = new RateLimiterRedis({ storeClient: redis, points: 1e9, duration: 86_400 });
  keys.plan = "a-key";
  app.get(
    "/plan",
    (req, res, next) =>
      limiter.consume(req.get("x-api-key")).then(
        () => next(),
        () => res.sendStatus(429),
      ),
    answer,
  );
}

let commands = 0;
const { sendCommand } = redis;
redis.sendCommand = (...args) => {
  commands++;
  return sendCommand.apply(redis, args);
};

ready({ url: await listen(app), keys }, { commands: () => commands });
