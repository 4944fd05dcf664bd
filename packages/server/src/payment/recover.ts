import { dialects, reasons, sameKind } from "@tollway/core/internal/wire";
import { refusalReply } from "../challenge/challenge";
import { tellExtensions } from "../extensions/access";
import { type Reply, sealHeaders } from "../reply";
import { type Attempt, assertLeased } from "./attempt";
import { outcomeHeaders, settlePayment, unsettledReply } from "./settle";
import { mayHandOver, mayRunAgain, maySettle } from "./states";
import { loadResponse } from "./stored-response";

/**
 * Answers a payment that has been presented before, with a refusal or its stored response.
 * With neither, the handler may run again.
 */
export async function recover<Req>(attempt: Attempt<Req>): Promise<{ refusal?: Reply; response?: Reply }> {
  const { seller, incoming, stored, request, identifier, isRepeatable } = attempt;
  const resend = { request, identifier, isRepeatable, now: Date.now(), recoveryMs: seller.recoveryMs };
  if (maySettle(stored.record, resend)) await settlePayment(stored, incoming.native);
  const refusal = await unsettledReply(attempt);
  if (refusal) return { refusal };

  const answer = mayHandOver(stored.record, resend) && (await loadResponse(seller.store, stored.id));
  if (answer) {
    await tellExtensions(attempt);
    return { response: { ...answer, headers: sealHeaders(answer.headers, outcomeHeaders(attempt)) } };
  }
  if (!mayRunAgain(stored.record, { ...resend, now: Date.now() })) {
    const used = { reason: reasons.alreadyUsed, message: "This payment has been used." };
    return { refusal: await refusalReply(attempt, attempt.payment, used) };
  }
  if (!isRepeatable && !(await coversRequest(attempt))) {
    const dearer = { reason: reasons.alreadyUsed, message: "This payment was for another request." };
    return { refusal: await refusalReply(attempt, attempt.payment, dearer) };
  }
  // Each start is counted first, however it ends.
  await stored.apply({ type: "restarted" });
  await assertLeased(attempt);
  return {};
}

/** A header can change the price. The very request that was paid for keeps its price, whatever that is today. */
async function coversRequest<Req>({
  stored: { record },
  body,
  quoteScope,
  listPrice,
}: Attempt<Req>): Promise<boolean> {
  const scope = await quoteScope();
  if (scope !== undefined && scope === record.priceScope) return true;
  // With its body unknown this may be a second job, so it is run only if the first is known not to have arrived.
  if (record.delivered && !(await body())) return false;
  const { route, offers } = await listPrice();
  // Older records have no scope.
  if (record.priceScope === undefined && typeof route.offers !== "function") return true;
  // For a metered payment this is what was used, so it covers little but the same request.
  const paid = dialects.v2.parseOffer(record.offer);
  return offers.some((offer) => sameKind(paid, offer) && offer.amount <= paid.amount);
}
