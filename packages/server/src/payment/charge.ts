import { X402Error } from "@tollway/core";
import { dialects } from "@tollway/core/internal/wire";
import { refusalReply } from "../challenge";
import type { Account } from "../ledger/account";
import { errorReply, type Reply, receiptHeader } from "../reply";
import { type Claim, describePayment } from "./claim";
import { receiptFor } from "./settle";
import { denyFor } from "./verify";

/** The last point at which nothing is charged. The record is written next, so that a crash leaves a trace. */
export async function approveCharge<Req>(claim: Claim<Req>, account: Account<Req>): Promise<void> {
  const { seller, incoming } = claim.visit;
  const offer = dialects.v2.parseOffer(account.record.offer);
  const context = { request: incoming.native, offer, payment: describePayment(claim, account) };
  denyFor(await seller.run.guard(seller.hooks.onBeforeSettle, context));
  if (incoming.hasGone()) throw buyerGone();
}

export function buyerGone(): X402Error {
  return new X402Error("INVALID_REQUEST", "The buyer hung up.");
}

/** The answer for a payment that is not settled. `undefined` if it is. */
export async function unsettledReply<Req>(
  { visit, terms, payment }: Claim<Req>,
  account: Account<Req>,
): Promise<Reply | undefined> {
  const { state } = account.record;
  if (state === "settled") return undefined;
  const receipt = receiptFor(account);
  const headers = receiptHeader(receipt, payment.dialect);
  if (state === "settling") {
    const message = "The outcome of this payment is not known yet. Send the same payment again.";
    return errorReply(new X402Error("SETTLEMENT_PENDING", message), headers);
  }
  const { errorReason: reason = "", errorMessage: message } = receipt;
  return refusalReply(visit, await terms(), payment, { reason, message, headers, isOnRecord: true });
}
