import { type Money, X402Error } from "@tollway/core";
import { discard, isObject } from "@tollway/core/internal/data";
import { addMoney, dollarsOf, exceeds, showDollars } from "@tollway/core/internal/money";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { saysAlreadyUsed } from "@tollway/core/internal/wire";
import type { Allowance } from "../allowance";
import { PaymentPendingError } from "../errors";
import type { Call } from "../http/call";
import { sendUnpaid } from "../http/unpaid";
import { type Payer, pay, sendUntilEnded } from "../pay";
import { quoteOf, readJsonBody } from "../quote";
import { receiptOf } from "../receipt";
import type { SignedPayment } from "../sign";
import { isKey, type SellerCredits, saveKey, withKey } from "./credits";

/** Buys credits once, on behalf of `trigger`. Resolves to false if an earlier purchase is still in doubt. */
export async function topUp(
  payer: Payer,
  credits: SellerCredits,
  trigger: Call,
  allowance: Allowance,
): Promise<boolean> {
  const call = topUpCall(credits, trigger);
  const keyBefore = credits.key;
  if (credits.unresolved) await resend(payer, credits, call, credits.unresolved);
  else await buy(payer, credits, call, allowance);
  if (credits.unresolved) return false;

  credits.topUps++;
  if (credits.key !== keyBefore) {
    credits.isKeyUnsaved = true;
    await saveKey(credits);
  }
  return true;
}

async function buy(payer: Payer, credits: SellerCredits, call: Call, allowance: Allowance): Promise<void> {
  const challenge = await sendUnpaid(payer.fetch, call, { redirect: "manual" });
  const quote = await quoteOf(challenge, call.signal);
  discard(challenge.body);
  if (!quote) throw notSold(credits, challenge);
  try {
    const response = await pay(payer, call, quote, cappedAt(credits.amount, allowance), (payment) => {
      credits.unresolved = payment;
    });
    await collect(credits, response, call);
  } catch (error) {
    if (!credits.unresolved) throw error;
    if (!isPrepaid(credits.unresolved.scheme)) call.signal?.throwIfAborted();
    // Not a PaymentPendingError, whose payment callers send again to the URL that they called.
    throw new X402Error("SETTLEMENT_PENDING", "A top-up has no clear outcome. The money may have moved.", {
      hint: "Call again with this client, which sends the same payment and buys nothing more.",
      cause: error,
    });
  }
}

async function resend(
  payer: Payer,
  credits: SellerCredits,
  call: Call,
  payment: SignedPayment,
): Promise<void> {
  try {
    const outcome = await sendUntilEnded(payer, call, payment, "sent");
    if ("response" in outcome) await collect(credits, outcome.response, call);
    else credits.unresolved = undefined;
  } catch (error) {
    call.signal?.throwIfAborted();
    if (!(error instanceof PaymentPendingError)) throw error;
    // The seller has forgotten its answer, but a payment that it used went to the key that came with it.
    if (payment.withKey && saysAlreadyUsed(String(error.details.reason))) credits.unresolved = undefined;
  }
}

/** Takes the seller's answer to the unresolved payment, which stays unresolved if it bought nothing usable. */
async function collect(credits: SellerCredits, response: Response, { signal }: Call): Promise<void> {
  const { unresolved: payment } = credits;
  const receipt = receiptOf(response);
  const key = await readKey(response, signal);
  if (response.ok && (key || credits.key)) {
    credits.key = key ?? credits.key;
    credits.unresolved = undefined;
    return;
  }
  if (payment && (response.status < 400 || receipt?.success || isPrepaid(payment.scheme))) {
    const problem = `The seller answered ${response.status} to a top-up, and gave no credits to use.`;
    throw new PaymentPendingError(problem, { payment, receipt });
  }
  credits.unresolved = undefined;
  throw notSold(credits, response);
}

async function readKey(response: Response, signal: AbortSignal | undefined): Promise<string | undefined> {
  const json = await readJsonBody(response, signal).catch(() => undefined);
  discard(response.body);
  return isObject(json) && isKey(json.key) ? json.key : undefined;
}

function topUpCall(credits: SellerCredits, { signal, rest, given }: Call): Call {
  const url = new URL(credits.topUpUrl);
  url.searchParams.set("amount", showDollars(credits.amount));
  return withKey(credits, {
    url: url.href,
    method: "POST",
    headers: new Headers(),
    body: undefined,
    redirect: "manual",
    signal,
    // Other calls wait for this one.
    isTimedByCaller: false,
    // The caller's dispatcher still applies, but its digest is of another response.
    rest: { ...rest, integrity: undefined },
    given,
  });
}

/** The call's allowance, with all of a top-up's signatures together held to `cap`. */
function cappedAt(cap: Money, allowance: Allowance): Allowance {
  let signed: Money = { units: 0n, decimals: 0 };
  return {
    ...allowance,
    objection(offer) {
      const price = dollarsOf(offer);
      if (!price) return new X402Error("NO_PAYABLE_OFFER", "Credits are bought only with known stablecoins.");
      const total = addMoney(signed, price);
      if (!exceeds(total, cap)) return allowance.objection(offer);
      return new X402Error(
        "SPENDING_LIMIT_EXCEEDED",
        `The seller asks ${showDollars(total)} for a top-up of ${showDollars(cap)}.`,
      );
    },
    spend(offer) {
      signed = addMoney(signed, dollarsOf(offer) ?? cap);
      allowance.spend(offer);
    },
  };
}

function notSold({ topUpUrl, amount }: SellerCredits, { status }: Response): X402Error {
  return new X402Error(
    "INVALID_PAYMENT_REQUEST",
    `${topUpUrl.origin}${topUpUrl.pathname} answered ${status} to a top-up of ${showDollars(amount)}.`,
    { hint: "Check topUpUrl, and that the seller sells that amount.", details: { status } },
  );
}
