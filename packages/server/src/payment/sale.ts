import type { Account } from "../ledger/account";
import { takeOnDebt } from "../ledger/debts";
import type { PaymentRecord } from "../ledger/record";
import { fixedBill, type Tab } from "../metering/bill";
import type { Caller, Meter, PaymentInfo } from "../options";
import { type HeaderList, notChargedHeader, type Reply, receiptHeader, sealHeaders } from "../reply";
import { schemeOf } from "../schemes/index";
import { approveCharge, unsettledReply } from "./charge";
import { type Claim, describePayment } from "./claim";
import { failureReply } from "./failure";
import { receiptFor, settleAccount } from "./settle";
import { type Answer, retireResponse, storeResponse } from "./stored-response";

/** The handler's response may leave with these headers, until any `cutOff` aborts, or must give way to a reply. */
export type Verdict = { headers: HeaderList; cutOff?: AbortSignal } | { reply: Reply };

/** A handler's permission to run. No method rejects. */
export interface Sale {
  /** Missing when a key, quota or credits let the request in. */
  payment?: PaymentInfo;
  caller: Caller;
  /** Missing on a route with no price. */
  meter?: Meter;
  /** Call when the handler commits its head. Nothing of its response may leave before the verdict. */
  commit(answer: Answer): Promise<Verdict>;
  /**
   * A short cut for a whole response that needs nothing of the store: the headers that it may leave with.
   * The sale is then over, and needs no `finish`. After `undefined`, call `commit`.
   */
  commitAtOnce?(head: Pick<Answer, "status" | "headers">): HeaderList | undefined;
  /** Call when the response has been sent or broken off, or when the handler threw without one. */
  finish(delivered: boolean): Promise<void>;
  /** Call when the handler throws. Whatever answers in its place is not charged for. */
  handlerFailed(unreported?: unknown): void;
  /** Call when the buyer hangs up before the head. The claim ends at `commit`, or lapses if that never comes. */
  buyerLeft(): void;
  /** After `finish`: waits for the work that follows the response, for platforms that would stop it. */
  drain?(): Promise<unknown>;
  /** After `finish`: whether this request put the delivery of its payment on record. */
  isDeliveryRecorded?(): boolean;
}

export function openSale<Req>(claim: Claim<Req>, account: Account<Req>, { inBackground = false } = {}): Sale {
  const { seller, incoming } = claim.visit;
  const { store, run } = seller;
  const payment = describePayment(claim, account);
  const isPaid = (): boolean => account.record.state === "settled";
  const bill = isPaid() ? fixedBill(account) : schemeOf(payment).bill(account);
  let background: Promise<void> | undefined;
  let tab: Tab | undefined;
  const { finish, drain } = finisher(claim, account, (delivered) => {
    bill.stop();
    return tab?.close(delivered) ?? background;
  });
  let failed = false;
  let isCommitted = false;

  async function keep(answer: Answer): Promise<void> {
    try {
      await storeResponse(store, account.id, answer, seller.recoveryMs);
    } catch (error) {
      run.report(error);
      await account.note({ unstored: "store failed" });
    }
  }

  async function settle(onSettled?: () => Partial<PaymentRecord>): Promise<void> {
    await settleAccount(account, incoming.native, onSettled);
    const { amount, transaction } = describePayment(claim, account);
    Object.assign(payment, { amount, transaction });
    await claim.notePaid(account);
  }

  async function charge(answer: Answer): Promise<Reply | undefined> {
    const wasPaid = isPaid();
    tab = bill.total(answer);
    if (!wasPaid) await approveCharge(claim, account);
    const onCredit =
      tab !== undefined ||
      (inBackground &&
        (await takeOnDebt(store, account.id, account.record, seller.maxOwed, seller.recoveryMs)));
    // The record goes first: it is what stops an instance whose lease has lapsed.
    const letOut = onCredit || (wasPaid && !incoming.hasGone());
    const runs = account.record.runs + (letOut ? 1 : 0);
    await account.save({
      runs,
      unstored: answer.isSecret ? "secret" : answer.body ? undefined : "stream",
      ...(onCredit ? { onCredit } : {}),
      // However much of it arrives is what is paid for, so there is nothing to recover.
      ...(tab ? { delivered: true } : {}),
    });
    await keep(answer);

    if (tab) tab.start(settle);
    else if (onCredit) background = seller.track(settle());
    if (wasPaid) await claim.notePaid(account);
    if (onCredit || wasPaid) return undefined;
    await settle(() => ({ runs: incoming.hasGone() ? 0 : 1 }));
    return unsettledReply(claim, account);
  }

  return {
    payment,
    caller: { via: "payment" },
    meter: bill.meter,
    finish,
    drain,
    buyerLeft() {
      bill.stop();
      // A tab is settled under the claim, and its stream is sure to be reported as finished.
      if (!tab) claim.lease.stopRenewing();
      // Nothing can be charged now, and the handler may never answer.
      if (!isCommitted && !isPaid()) void seller.track(claim.folder.tidy().catch(run.report));
    },
    handlerFailed(unreported) {
      failed = true;
      if (unreported !== undefined) run.report(unreported);
    },
    isDeliveryRecorded: () => claim.folder.saved()?.delivered === true,
    async commit(answer) {
      isCommitted = true;
      if (failed || answer.status >= 400) {
        await finish(false);
        return {
          headers: isPaid()
            ? paidHeaders(claim, account, answer)
            : sealHeaders(answer.headers, notChargedHeader),
        };
      }
      const reply = await charge(answer).catch((error: unknown) => failureReply(error, run));
      if (!reply) return { headers: paidHeaders(claim, account, answer), cutOff: tab?.cutOff };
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
  background?: (delivered: boolean) => Promise<void> | undefined,
): Required<Pick<Sale, "finish" | "drain">> {
  const { store, run, track } = claim.visit.seller;
  let finished: Promise<void> | undefined;
  let ending: Promise<void> | undefined;

  async function end(): Promise<void> {
    await claim.folder.tidy().catch(run.report);
    await claim.lease.release();
  }

  async function finish(delivered: boolean): Promise<void> {
    if (delivered && !account.record.delivered) {
      await account.note({ delivered });
      await retireResponse(store, account.id, claim.identifier !== undefined).catch(run.report);
    }
    const settling = background?.(delivered);
    if (settling) ending = track(settling.then(end));
    else await end();
  }
  return { finish: (delivered) => (finished ??= track(finish(delivered))), drain: async () => ending };
}
