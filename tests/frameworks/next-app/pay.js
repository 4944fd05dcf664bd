import { checkout } from "@tollway/checkout";
import { paywall } from "@tollway/next";
import { store } from "./test-process";

export const pay = paywall({
  payTo: { "base-sepolia": process.env.PAY_TO },
  facilitator: process.env.FACILITATOR_URL,
  secret: process.env.PAYWALL_SECRET,
  trustedProxies: true,
  checkout: checkout(),
  store,
});
