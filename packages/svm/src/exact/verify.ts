import type { JsonObject, Offer, Verification, VerifyContext } from "@tollway/core";
import { checkPayment, type Sponsor } from "./check";
import { simulate } from "./simulate";

export async function verifyExact(
  sponsor: Sponsor,
  payload: JsonObject,
  offer: Offer,
  { withFunds }: VerifyContext = {},
): Promise<Verification> {
  const payment = checkPayment(sponsor, payload, offer);
  if (payment.status === "refused") return payment;
  const result = await simulate(sponsor, payment);
  if (result.status !== "simulated") return result;
  return { status: "valid", payer: payment.payer, ...(withFunds && { available: result.balance }) };
}
