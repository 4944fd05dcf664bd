import type { Payment } from "@tollway/core";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { paymentInProgress } from "@tollway/core/internal/store";
import { type Refused, refusalReply } from "../challenge/challenge";
import type { Grant } from "../grant";
import type { PricedRequest } from "../pricing/pricing";
import { notChargedHeader, type Reply, withHeaders } from "../reply";
import type { Adapter } from "./adapter";
import { prepareRun, type Run, saveAnswer, settleAnswer, settleFirst } from "./answer";
import { type Attempt, assertBuyerPresent, assertLeased, newestOnly, readPayment } from "./attempt";
import { deliverAnswer, deliverStored } from "./delivery";
import { recover } from "./recover";
import { unsettledReply } from "./settle";
import { leasePayment } from "./stored-payment";
import { limitUnpaidRuns } from "./unpaid-runs";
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
  let run: Run<Req> | undefined;
  let lateSettlement: Promise<void> | undefined;
  adapter.delayClose();
  try {
    if (stored.isNew) {
      // A plan or free quota leaves the payment unspent. A direct transfer has moved already, so it is always used.
      const instead = isPrepaid(sent.scheme) ? [] : await access.withoutPayment(true);
      if (!Array.isArray(instead)) return instead;
      // 3. Match an offer.
      const offer = await matchOffer(attempt);
      // 4. Verify.
      const refused = "reason" in offer ? offer : await verifyPayment(attempt, offer);
      const isDueFirst = isPrepaid(sent.scheme) || (await context.pricing()).route.settle === "before";
      const refusal =
        (await turnAway(attempt, refused, isDueFirst)) ??
        (isDueFirst ? await settleFirst(attempt) : undefined);
      if (refusal) return refusal;
    } else {
      // A payment that has a record picks up where it stopped.
      const { refusal, response } = await recover(attempt);
      if (refusal) return refusal;
      if (response) return void (await deliverStored(attempt, () => adapter.resend(response)));
    }

    // 5. Run the handler.
    run = await prepareRun(attempt);
    const answer = await adapter.runHandler(run);
    if (!answer) return undefined;
    await saveAnswer(run, answer);

    // 6. Settle.
    const late = await settleAnswer(run);
    const unsettled = late ? undefined : await unsettledReply(attempt);
    if (unsettled) return unsettled;

    // 7. Deliver.
    const isDelivered = await deliverAnswer(run, answer, () => adapter.deliver(late?.cutOff));
    lateSettlement = late?.finish(isDelivered);
    return undefined;
  } finally {
    if (lateSettlement) adapter.waitUntil(lateSettlement.then(() => release(attempt, run)));
    else await context.seller.track(release(attempt, run));
  }
}

/** The reply for a new payment that may not go on to the handler. */
async function turnAway<Req>(
  attempt: Attempt<Req>,
  refused: Refused | undefined,
  isDueFirst: boolean,
): Promise<Reply | undefined> {
  const { seller, payment } = attempt;
  const limited = refused ? undefined : await limitPayer(attempt, isDueFirst);
  // Last, since the store and the facilitator can each be slow.
  await assertLeased(attempt);
  // Having no record proves that nothing was charged only if records outlive a restart.
  const isOnRecord = seller.store.durable;
  if (refused) return refusalReply(attempt, payment, { ...refused, isOnRecord });
  assertBuyerPresent(attempt);
  return limited && withHeaders(limited, isOnRecord ? notChargedHeader : []);
}

async function limitPayer<Req>(attempt: Attempt<Req>, isDueFirst: boolean): Promise<Reply | undefined> {
  if (isPrepaid(attempt.payment.scheme)) return undefined;
  const limited = await attempt.access.limitPayer(attempt.stored.record.payer);
  return limited ?? (isDueFirst ? undefined : limitUnpaidRuns(attempt));
}

async function release<Req>({ seller, stored }: Attempt<Req>, run: Run<Req> | undefined): Promise<void> {
  await run?.countRun?.();
  await stored.cleanUp().catch(seller.run.report);
  await stored.lease.release();
}
