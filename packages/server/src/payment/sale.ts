import type { Account } from "../ledger/account";
import { takeOnDebt } from "../ledger/debts";
import type { Caller, PaymentInfo } from "../options";
import { type HeaderList, notChargedHeader, type Reply, receiptHeader, sealHeaders } from "../reply";
import { approveCharge, unsettledReply } from "./charge";
import { type Claim, describePayment } from "./claim";
import { failureReply } from "./failure";
import { receiptFor, settleAccount } from "./settle";
import { type Answer, retireResponse, storeResponse } from "./stored-response";

/** The handler's response may leave with these headers, or must give way to a reply. */
export type Verdict = { headers: HeaderList } | { reply: Reply };

/** A handler's permission to run. No method rejects. */
export interface Sale {
  /** Missing when a key, quota or credits let the request in. */
  payment?: PaymentInfo;
  caller: Caller;
  /** Call when the handler commits its head. Nothing of its response may leave before the verdict. */
  commit(answer: Answer): Promise<Verdict>;
  /** Call when the response has been sent or broken off, or when the handler threw without one. */
  finish(delivered: boolean): Promise<void>;
  /** Call when the handler throws. Whatever answers in its place is not charged for. */
  handlerFailed(unreported?: unknown): void;
  /** Call when the buyer hangs up before the head. The claim ends at `commit`, or lapses if that never comes. */
  buyerLeft(): void;
}

export function openSale<Req>(claim: Claim<Req>, account: Account<Req>, { inBackground = false } = {}): Sale {
  const { seller, incoming } = claim.visit;
  const { store, run } = seller;
  const payment = describePayment(claim, account);
  const isPaid = (): boolean => account.record.state === "settled";
  let background: Promise<void> | undefined;
  const finish = finisher(claim, account, () => background);
  let failed = false;

  async function keep(answer: Answer): Promise<void> {
    try {
      await storeResponse(store, account.id, answer, seller.recoveryMs);
    } catch (error) {
      run.report(error);
      await account.note({ unstored: "store failed" });
    }
  }

  async function charge(answer: Answer): Promise<Reply | undefined> {
    const wasPaid = isPaid();
    if (!wasPaid) await approveCharge(claim, account);
    const onCredit =
      inBackground &&
      (await takeOnDebt(store, account.id, account.record, seller.maxOwed, seller.recoveryMs));
    // The record goes first: it is what stops an instance whose lease has lapsed.
    const letOut = onCredit || (wasPaid && !incoming.hasGone());
    const runs = account.record.runs + (letOut ? 1 : 0);
    await account.save({
      runs,
      unstored: answer.isSecret ? "secret" : answer.body ? undefined : "stream",
      ...(onCredit ? { onCredit } : {}),
    });
    await keep(answer);

    if (onCredit) background = seller.track(settleAccount(account, incoming.native));
    if (onCredit || wasPaid) return undefined;
    await settleAccount(account, incoming.native, () => ({ runs: incoming.hasGone() ? 0 : 1 }));
    payment.transaction = describePayment(claim, account).transaction;
    return unsettledReply(claim, account);
  }

  return {
    payment,
    caller: { via: "payment" },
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
            ? paidHeaders(claim, account, answer)
            : sealHeaders(answer.headers, notChargedHeader),
        };
      }
      const reply = await charge(answer).catch((error: unknown) => failureReply(error, run));
      if (!reply) return { headers: paidHeaders(claim, account, answer) };
      await finish(false);
      return { reply };
    },
  };
}

export function paidHeaders<Req>({ payment }: Claim<Req>, account: Account<Req>, answer: Answer): HeaderList {
  return sealHeaders(answer.headers, receiptHeader(receiptFor(account), payment.dialect));
}

/** Ends the claim, once any background settlement is over too. Only the first call counts. */
export function finisher<Req>(
  claim: Claim<Req>,
  account: Account<Req>,
  background?: () => Promise<void> | undefined,
): (delivered: boolean) => Promise<void> {
  const { store, run, track } = claim.visit.seller;
  let finished: Promise<void> | undefined;

  async function end(): Promise<void> {
    await claim.folder.tidy().catch(run.report);
    await claim.lease.release();
  }

  async function finish(delivered: boolean): Promise<void> {
    if (delivered && !account.record.delivered) {
      await account.note({ delivered });
      await retireResponse(store, account.id, claim.identifier !== undefined).catch(run.report);
    }
    const settling = background?.();
    if (settling) track(settling.then(end));
    else await end();
  }
  return (delivered) => (finished ??= track(finish(delivered)));
}
