import { PaymentExpiredError } from "@tollway/core";
import { repeat, sleep } from "@tollway/core/internal/time";
import { dialects } from "@tollway/core/internal/wire";
import type { Account } from "../ledger/account";
import type { PaymentRecord } from "../ledger/record";
import type { Meter } from "../options";
import type { Answer } from "../payment/stored-response";
import { lastSettleTime, SETTLE_MARGIN_MS } from "./deadline";
import { createMeter, type Metering } from "./meter";

/** What a payment comes to, and when that is known. */
export interface Bill {
  meter: Meter;
  /** Puts the amount in the record. Returns a tab if the amount goes on growing while the answer is sent. */
  total(answer: Answer): Tab | undefined;
  /** For when nothing more can be charged. */
  stop(): void;
}

export interface Tab {
  /** Aborts if the authorisation is about to expire or the paywall closes, since the rest of the answer could not be charged for. */
  cutOff: AbortSignal;
  /** Call once the record is saved. `settle` runs once, when the tab closes. */
  start(settle: () => Promise<void>): void;
  /** Never rejects. */
  close(isDelivered: boolean): Promise<void>;
}

export function fixedBill<Req>({ record }: Account<Req>): Bill {
  const { meter, close } = createMeter(dialects.v2.parseOffer(record.offer));
  return { meter, stop: close, total: () => undefined };
}

export function meteredBill<Req>(account: Account<Req>): Bill {
  const metering = createMeter(dialects.v2.parseOffer(account.record.offer));
  return {
    meter: metering.meter,
    stop: metering.close,
    total({ isComplete }) {
      const msLeft = lastSettleTime(account.record) - SETTLE_MARGIN_MS - Date.now();
      if (isComplete) metering.close();
      else if (msLeft <= 0)
        throw new PaymentExpiredError("The payment would expire before the response could be settled.");
      account.record = { ...account.record, ...pricedAt(account.record, metering.meter.used) };
      return isComplete ? undefined : openTab(account, metering, msLeft);
    },
  };
}

function openTab<Req>(account: Account<Req>, { meter, close: closeMeter }: Metering, msLeft: number): Tab {
  const { leaseMs, run, whileOpen } = account.seller;
  const cutOff = new AbortController();
  const ended = new AbortController();
  const usage = (): Partial<PaymentRecord> => pricedAt(account.record, meter.used);
  let settle: (() => Promise<void>) | undefined;
  let closed: Promise<void> | undefined;

  async function closeOnce(isDelivered: boolean): Promise<void> {
    closeMeter();
    ended.abort();
    if (!settle) return;
    // Whoever follows this payment up later must ask for the same amount.
    await account.save({ ...usage(), ...(isDelivered ? {} : { partial: true }) });
    await settle();
  }
  const close = (isDelivered: boolean): Promise<void> =>
    (closed ??= closeOnce(isDelivered).catch(run.report));

  function endEarly(): Promise<void> {
    const closing = close(false);
    if (meter.used < meter.limit) cutOff.abort();
    return closing;
  }

  return {
    cutOff: cutOff.signal,
    close,
    start(given) {
      settle = given;
      // After a crash, the last of these is what gets settled.
      const stopSaving = repeat(leaseMs / 3, () => {
        if (String(meter.used) !== account.record.offer.amount) void account.note(usage());
      });
      ended.signal.addEventListener("abort", stopSaving);
      ended.signal.addEventListener("abort", whileOpen(endEarly));
      sleep(msLeft, ended.signal, { keepAlive: false }).then(endEarly, () => {});
    },
  };
}

function pricedAt({ offer, submission }: PaymentRecord, used: bigint): Partial<PaymentRecord> {
  const amount = used.toString();
  return {
    offer: { ...offer, amount },
    submission: submission && {
      ...submission,
      paymentRequirements: { ...submission.paymentRequirements, amount },
    },
  };
}
