import type { JsonObject, Offer, Verification } from "@tollway/core";
import { checkPayment, type Sponsor } from "./check";
import { simulate } from "./simulate";

export async function verifyExact(
  sponsor: Sponsor,
  payload: JsonObject,
  offer: Offer,
): Promise<Verification> {
  const payment = checkPayment(sponsor, payload, offer);
  if (payment.status === "refused") return payment;
  const result = await simulate(sponsor, payment);
  return result.status === "simulated" ? { status: "valid", payer: payment.payer } : result;
}
