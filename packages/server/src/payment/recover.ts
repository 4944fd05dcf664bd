import { reasons } from "@tollway/core/internal/wire";
import { refusalReply } from "../challenge";
import type { Account } from "../ledger/account";
import type { PaymentRecord } from "../ledger/record";
import type { Reply } from "../reply";
import { unsettledReply } from "./charge";
import { assertHeld, type Claim } from "./claim";
import { finisher, openSale, paidHeaders, type Sale } from "./sale";
import { settleAccount } from "./settle";
import { loadResponse } from "./stored-response";

// The first run, and one more for a delivery that broke off.
const MAX_RUNS = 2;
// A handler that fails after the charge may be tried again, but one payment must not buy endless work.
const MAX_STARTS = 5;

/** Answers a payment that has been presented before. A repeatable handler does no more for being run again. */
export async function recover<Req>(
  claim: Claim<Req>,
  account: Account<Req>,
  isRepeatable: boolean,
): Promise<Reply | Sale> {
  const { visit, terms } = claim;
  const { record } = account;
  const alreadyUsed = async (): Promise<Reply> =>
    refusalReply(visit, await terms(), claim.payment, {
      reason: reasons.alreadyUsed,
      message: "This payment has been used.",
    });

  // Once broadcast, a payment is public, so presenting it proves nothing.
  const isEntitled =
    record.request === claim.fingerprint && record.identifier === claim.identifier && !record.closed;
  if (record.state === "settling" && isEntitled) await settleAccount(account, visit.incoming.native);
  const unsettled = await unsettledReply(claim, account);
  if (unsettled) return unsettled;
  if (!isEntitled || (record.delivered && !record.identifier)) return alreadyUsed();

  const stored = await loadResponse(visit.seller.store, account.id);
  if (stored) {
    await claim.notePaid(account);
    return {
      ...stored,
      headers: paidHeaders(claim, account, stored),
      finish: finisher(claim, account).finish,
    };
  }
  if (
    isRepeatable
      ? Date.now() > record.createdAt + visit.seller.recoveryMs && record.delivered
      : !mayRunAgain(record)
  )
    return alreadyUsed();
  // Each start is counted first, however it ends.
  await account.save({ starts: record.starts + 1 });
  await assertHeld(claim);
  return openSale(claim, account);
}

function mayRunAgain({ delivered, unstored, runs, starts }: PaymentRecord): boolean {
  // A response that left whole may still have been lost, and ours is the fault if it cannot be sent again.
  return (!delivered || unstored === "store failed") && runs < MAX_RUNS && starts < MAX_STARTS;
}
