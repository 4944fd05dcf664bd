import { checkout } from "@tollway/checkout";
import { paywall } from "@tollway/next";

export const pay = paywall({
  payTo: { "base-sepolia": process.env.PAY_TO },
  facilitator: process.env.FACILITATOR_URL,
  secret: process.env.PAYWALL_SECRET,
  checkout: checkout({ name: "Pay to unlock" }),
});
