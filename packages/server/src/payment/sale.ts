import type { PaymentInfo } from "../options";
import { type HeaderList, notChargedHeader, type Reply, receiptHeader, sealHeaders } from "../reply";
import { type Claim, noteProgress, type Purchase } from "./claim";
import { failureReply } from "./failure";
import { beginSettlement, settle } from "./settle";
import { type Answer, retireResponse, storeResponse } from "./stored-response";

/** The handler's response may leave with these headers, or must give way to a reply. */
export type Verdict = { headers: HeaderList } | { reply: Reply };

/** A handler's permission to run. No method rejects. */
export interface Sale {
  payment: PaymentInfo;
  /** Call when the handler commits its head. Nothing of its response may leave before the verdict. */
  commit(answer: Answer): Promise<Verdict>;
  /** Call when the response has been sent or broken off, or when the handler threw without one. */
  finish(delivered: boolean): Promise<void>;
  /** Call when the handler throws. Whatever answers in its place is not charged for. */
  handlerFailed(unreported?: unknown): void;
  /** Call when the buyer hangs up before the head. The claim ends at `commit`, or lapses if that never comes. */
  buyerLeft(): void;
}

/** Starts the handler on a payment that is already settled. Each start is counted first, however it ends. */
export async function reopenSale<Req>(claim: Claim<Req>, purchase: Purchase): Promise<Sale> {
  purchase.record = { ...purchase.record, starts: purchase.record.starts + 1 };
  await claim.save(purchase.record);
  return openSale(claim, purchase);
}

export function openSale<Req>(claim: Claim<Req>, purchase: Purchase): Sale {
  const { store, run } = claim.visit.seller;
  const isPaid = (): boolean => purchase.record.state === "settled";
  const finish = finisher(claim, purchase);
  let failed = false;

  async function charge(answer: Answer): Promise<Reply | undefined> {
    const wasPaid = isPaid();
    if (wasPaid) {
      purchase.record = { ...purchase.record, runs: purchase.record.runs + 1 };
      await claim.save(purchase.record);
    } else {
      await beginSettlement(claim, purchase);
    }
    // A response that cannot be kept is treated like a stream: the buyer may rerun it once.
    await storeResponse(store, claim.identity.id, answer).catch(run.report);
    return wasPaid ? undefined : settle(claim, purchase, 1);
  }

  return {
    payment: purchase.info,
    finish,
    buyerLeft: claim.lease.stopRenewing,
    handlerFailed(unreported) {
      failed = true;
      if (unreported !== undefined) run.report(unreported);
    },
    async commit(answer) {
      if (failed || answer.status >= 400) {
        await finish(false);
        return {
          headers: isPaid()
            ? paidHeaders(claim, purchase, answer)
            : sealHeaders(answer.headers, notChargedHeader),
        };
      }
      const reply = await charge(answer).catch((error: unknown) => failureReply(error, run));
      if (!reply) return { headers: paidHeaders(claim, purchase, answer) };
      await finish(false);
      return { reply };
    },
  };
}

export function paidHeaders<Req>({ payment }: Claim<Req>, { record }: Purchase, answer: Answer): HeaderList {
  return sealHeaders(answer.headers, record.receipt ? receiptHeader(record.receipt, payment.dialect) : []);
}

/** Ends the claim. Only the first call counts. */
export function finisher<Req>(claim: Claim<Req>, purchase: Purchase): (delivered: boolean) => Promise<void> {
  const { store, run } = claim.visit.seller;
  let finished: Promise<void> | undefined;

  async function finish(delivered: boolean): Promise<void> {
    if (delivered && !purchase.record.delivered) {
      await noteProgress(claim, purchase, { delivered });
      await retireResponse(store, claim.identity.id, claim.identifier !== undefined).catch(run.report);
    } else if (purchase.record.state === "refused") {
      await retireResponse(store, claim.identity.id, false).catch(run.report);
    }
    await claim.lease.release();
  }
  return (delivered) => (finished ??= finish(delivered));
}
