// The app that tests/frameworks/next.slow.test.ts builds.
import { createKeystore } from "@tollway/keystore";
import { paywall } from "@tollway/next";

const options = {
  payTo: { "base-sepolia": process.env.PAY_TO },
  facilitator: process.env.FACILITATOR_URL ?? "",
  secret: process.env.PAYWALL_SECRET,
  trustedProxies: true,
};

export const pay = paywall(options);
export const keyed = paywall({ ...options, keystore: createKeystore({}) });
