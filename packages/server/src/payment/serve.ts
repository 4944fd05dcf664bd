import type { Payment } from "@tollway/core";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { paymentInProgress } from "@tollway/core/internal/store";
import { type Refused, refusalReply } from "../challenge/challenge";
import type { Grant } from "../grant";
import { createMeter } from "../metering/meter";
import type { PricedRequest } from "../pricing/pricing";
import { notChargedHeader, type Reply, withHeaders } from "../reply";
import type { Adapter } from "./adapter";
import { approveCharge, isMeteredStream, type Run, recordDelivery, saveAnswer, settleAnswer } from "./answer";
import {
  type Attempt,
  assertBuyerPresent,
  assertLeased,
  describePayment,
  newestOnly,
  readPayment,
} from "./attempt";
import { recover } from "./recover";
import { settlePayment, unsettledReply } from "./settle";
import { leasePayment } from "./stored-payment";
import { matchOffer, verifyPayment } from "./verify";

/**
 * One paid request, from top to bottom, in the steps of docs/architecture.md. `states.ts` says what each may do.
 * It resolves to what is sent, or granted, in place of the handler's answer, if anything is.
 */
export async function servePayment<Req>(
  context: PricedRequest<Req>,
  sent: Payment,
  adapter: Adapter<Req>,
  { access, isRepeatable }: Pick<Attempt<Req>, "access" | "isRepeatable">,
): Promise<Reply | Grant | undefined> {
  // 1. Read. The body is read here too, so that a slow upload holds no lease.
  const presented = await readPayment(context, sent);
  if ("status" in presented) return presented;

  // 2. Lease. It comes before matching, so that a change of price cannot hide a payment that is under way.
  const stored = await leasePayment(context.seller, presented.identity.id, newestOnly(presented));
  if (!stored) throw paymentInProgress();
  const attempt: Attempt<Req> = { ...presented, stored, access, isRepeatable };
  let lateSettlement: Promise<void> | undefined;
  try {
    if (stored.isNew) {
      // A plan or free quota leaves the payment unspent. A direct transfer has moved already, so it is always used.
      const instead = isPrepaid(sent.scheme) ? [] : await access.withoutPayment(true);
      if (!Array.isArray(instead)) return instead;
      // 3. Match an offer.
      const offer = await matchOffer(attempt);
      // 4. Verify.
      const refused = "reason" in offer ? offer : await verifyPayment(attempt, offer);
      const refusal = (await turnAway(attempt, refused)) ?? (await settleFirstIfDue(attempt));
      if (refusal) return refusal;
    } else {
      // A payment that has a record picks up where it stopped.
      const { refusal, response } = await recover(attempt);
      if (refusal) return refusal;
      if (response) return void (await recordDelivery(attempt, await adapter.resend(response)));
    }

    // 5. Run the handler.
    const info = describePayment(attempt);
    const run: Run<Req> = { ...attempt, info, metering: createMeter({ ...info }) };
    const answer = await adapter.runHandler(run);
    if (!answer) return undefined;
    await saveAnswer(run, answer);

    // 6. Settle.
    const late = await settleAnswer(run);
    const unsettled = late ? undefined : await unsettledReply(attempt);
    if (unsettled) return unsettled;

    // 7. Deliver.
    const hasLeft = !context.incoming.hasGone() && !isMeteredStream(attempt, answer);
    const isDelivered = await adapter.deliver(late?.cutOff);
    await recordDelivery(attempt, isDelivered, hasLeft);
    lateSettlement = late?.finish(isDelivered);
    return undefined;
  } finally {
    if (lateSettlement) adapter.waitUntil(lateSettlement.then(() => release(attempt)));
    else await context.seller.track(release(attempt));
  }
}

/** The reply for a new payment that may not go on to the handler. */
async function turnAway<Req>(attempt: Attempt<Req>, refused?: Refused): Promise<Reply | undefined> {
  const { seller, payment, stored, access } = attempt;
  // Having no record proves that nothing was charged only if records outlive a restart.
  const isOnRecord = seller.store.durable;
  await assertLeased(attempt);
  if (refused) return refusalReply(attempt, payment, { ...refused, isOnRecord });
  assertBuyerPresent(attempt);
  const limited = isPrepaid(payment.scheme) ? undefined : await access.limitPayer(stored.record.payer);
  return limited && withHeaders(limited, isOnRecord ? notChargedHeader : []);
}

/** For `settle: "before"` and direct transfers. Resolves to a reply if the payment did not settle. */
async function settleFirstIfDue<Req>(attempt: Attempt<Req>): Promise<Reply | undefined> {
  const { incoming, payment, stored } = attempt;
  if (!isPrepaid(payment.scheme) && (await attempt.pricing()).route.settle !== "before") return undefined;
  await approveCharge(attempt);
  await stored.apply({ type: "submitted" });
  await settlePayment(stored, incoming.native);
  await assertLeased(attempt);
  return unsettledReply(attempt);
}

async function release<Req>({ seller, stored }: Attempt<Req>): Promise<void> {
  await stored.cleanUp().catch(seller.run.report);
  await stored.lease.release();
}
