import { type Money, X402Error } from "@tollway/core";
import { discard, limits, parseJson, readPrefix } from "@tollway/core/internal/data";
import { addMoney, dollarsOf, exceeds, showDollars } from "@tollway/core/internal/money";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { saysAlreadyUsed } from "@tollway/core/internal/wire";
import type { Allowance } from "../allowance";
import { PaymentPendingError } from "../errors";
import { type Call, dispatch } from "../http/call";
import { type Payer, pay, sendUntilEnded } from "../pay";
import { readQuote } from "../quote";
import { receiptOf } from "../receipt";
import type { SignedPayment } from "../sign";
import { type Account, isKey, saveKey, withKey } from "./account";

/** Buys credits once, on behalf of `trigger`. Resolves to false if an earlier purchase is still in doubt. */
export async function topUp(
  payer: Payer,
  account: Account,
  trigger: Call,
  allowance: Allowance,
): Promise<boolean> {
  const call = topUpCall(account, trigger);
  const keyBefore = account.key;
  if (account.unresolved) await resend(payer, account, call, account.unresolved);
  else await buy(payer, account, call, allowance);
  if (account.unresolved) return false;

  account.topUps++;
  if (account.key !== keyBefore) {
    account.isKeyUnsaved = true;
    await saveKey(account);
  }
  return true;
}

async function buy(payer: Payer, account: Account, call: Call, allowance: Allowance): Promise<void> {
  const challenge = await dispatch(payer.fetch, call, { redirect: "manual" });
  const quote = await readQuote(challenge);
  discard(challenge.body);
  if (!quote) throw notSold(account, challenge);
  try {
    const response = await pay(payer, call, quote, cappedAt(account.amount, allowance), (payment) => {
      account.unresolved = payment;
    });
    await collect(account, response);
  } catch (error) {
    if (!account.unresolved) throw error;
    if (!isPrepaid(account.unresolved.scheme)) call.signal?.throwIfAborted();
    // Not a PaymentPendingError, whose payment callers send again to the URL that they called.
    throw new X402Error("SETTLEMENT_PENDING", "A top-up has no clear outcome. The money may have moved.", {
      hint: "Call again with this client, which sends the same payment and buys nothing more.",
      cause: error,
    });
  }
}

async function resend(payer: Payer, account: Account, call: Call, payment: SignedPayment): Promise<void> {
  try {
    const outcome = await sendUntilEnded(payer, call, payment, true);
    if ("response" in outcome) await collect(account, outcome.response);
    else account.unresolved = undefined;
  } catch (error) {
    call.signal?.throwIfAborted();
    if (!(error instanceof PaymentPendingError)) throw error;
    // The seller has forgotten its answer, but a payment that it used went to the key that came with it.
    if (payment.withKey && saysAlreadyUsed(String(error.details.reason))) account.unresolved = undefined;
  }
}

/** Takes the seller's answer to the unresolved payment, which stays unresolved if it bought nothing usable. */
async function collect(account: Account, response: Response): Promise<void> {
  const { unresolved: payment } = account;
  const receipt = receiptOf(response);
  const key = await readKey(response);
  if (response.ok && (key || account.key)) {
    account.key = key ?? account.key;
    account.unresolved = undefined;
    return;
  }
  if (payment && (response.status < 400 || receipt?.success || isPrepaid(payment.scheme))) {
    const problem = `The seller answered ${response.status} to a top-up, and gave no credits to use.`;
    throw new PaymentPendingError(problem, { payment, receipt });
  }
  account.unresolved = undefined;
  throw notSold(account, response);
}

async function readKey(response: Response): Promise<string | undefined> {
  try {
    const json = parseJson((await readPrefix(response.body, limits.body)).bytes);
    const key = typeof json === "object" && json !== null && "key" in json ? json.key : undefined;
    return isKey(key) ? key : undefined;
  } catch {
    // A parser's error may quote the key.
    return undefined;
  }
}

function topUpCall(account: Account, { signal, rest, given }: Call): Call {
  const url = new URL(account.topUpUrl);
  url.searchParams.set("amount", showDollars(account.amount));
  return withKey(account, {
    url: url.href,
    method: "POST",
    headers: new Headers(),
    body: undefined,
    redirect: "manual",
    signal,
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

function notSold({ topUpUrl, amount }: Account, { status }: Response): X402Error {
  return new X402Error(
    "INVALID_PAYMENT_REQUEST",
    `${topUpUrl.origin}${topUpUrl.pathname} answered ${status} to a top-up of ${showDollars(amount)}.`,
    { hint: "Check topUpUrl, and that the seller sells that amount.", details: { status } },
  );
}
