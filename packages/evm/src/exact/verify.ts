import type { JsonObject, Offer, Verification } from "@tollway/core";
import type { Connection } from "../chain/connection";
import { checkTerms } from "./check";
import { simulate } from "./simulate";

export async function verifyExact(
  connection: Connection,
  payload: JsonObject,
  offer: Offer,
): Promise<Verification> {
  const payment = checkTerms(payload, offer);
  if (payment.status === "refused") return payment;
  const result = await simulate(connection, payment, "eth_call");
  return "status" in result ? result : { status: "valid", payer: payment.payer };
}
