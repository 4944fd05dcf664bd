import type { JsonObject, Offer, Verification } from "@tollway/core";
import type { Connection } from "../chain/connection";
import { checkTerms } from "./check";
import { simulate } from "./simulate";

export async function verifyExact(
  connection: Connection,
  payload: JsonObject,
  offer: Offer,
): Promise<Verification> {
  const payment = await checkTerms(payload, offer);
  if (payment.status === "refused") return payment;
  const result = await simulate(connection, payment, connection.nextSender().address, "eth_call");
  return typeof result === "string" ? { status: "valid", payer: payment.payer } : result;
}
