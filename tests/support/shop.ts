import { memoryStore } from "@tollway/core";
import { paywall } from "@tollway/express";
import { createKeystore } from "@tollway/keystore";
import express from "express";
import { beforeAll } from "vitest";
import { listen } from "./http";
import { closeAfterTest, evmMarket } from "./world";

export const as = (key, headers) => ({ headers: { "x-api-key": key, ...headers } });
export const POST = { method: "POST" };

/** Windows are fixed, so a test must not straddle the end of one. */
export function avoidMidnight() {
  beforeAll(async () => {
    const untilMidnight = 86_400_000 - (Date.now() % 86_400_000);
    if (untilMidnight < 120_000) await new Promise((resolve) => setTimeout(resolve, untilMidnight));
  }, 130_000);
}

export const shopsOn = (evm) => async (start, keystoreOptions, options, market) => {
  const { payTo, facilitator, ...rest } = market ?? (await evmMarket(evm));
  const store = keystoreOptions?.store ?? memoryStore();
  const keystore = createKeystore({ store, env: { ADMIN_API_KEYS: "root" }, ...keystoreOptions });
  const { url } = await start({ payTo, facilitator, store, keystore, ...options });
  async function via(path, init) {
    const response = await fetch(url + path, init);
    const text = await response.text();
    return response.ok ? JSON.parse(text).via : response.status;
  }
  return { ...rest, payTo, facilitator, keystore, store, url, via };
};

/** A store whose calls fail while `isDown(method, args)`. */
export function faulty(isDown) {
  return new Proxy(memoryStore(), {
    get: (store, method) =>
      typeof store[method] === "function"
        ? async (...args) =>
            isDown(method, args) ? Promise.reject(new Error("down")) : store[method](...args)
        : store[method],
  });
}

/** An Express app whose routes `add` defines. */
export const custom = (add) => (options) => {
  const app = express();
  add(app, closeAfterTest(paywall(options)), (req, res) => res.json({ via: req.caller.via }));
  return listen(app);
};
