import { readReceipt, type SignedPayment } from "@tollway/client";
import type { ErrorCode, Receipt, X402Error } from "@tollway/core";
import { networkName } from "@tollway/core/internal/networks";
import { isMetered } from "@tollway/core/internal/schemes";
import { NOT_CHARGED, reasons } from "@tollway/core/internal/wire";
import type { Flags } from "../command";
import { EXIT } from "../exit";
import { inTokens, showAmount } from "../output/describe";
import { reportError } from "../output/failure";
import { note, table } from "../output/print";

/** "settling" is a seller that serves first. "unconfirmed" is one that took the payment and sent no receipt. */
export type Charge = "free" | "paid" | "settling" | "not-charged" | "unconfirmed";

// The library's hints are about code.
const REFUSALS: Partial<Record<ErrorCode, string>> = {
  SPENDING_LIMIT_EXCEEDED: "Raise --max, or --max-units for a --token, if that price is right.",
  NO_PAYABLE_OFFER: "tollway inspect shows the offers. Check your keys, --network and --token against them.",
  INSUFFICIENT_FUNDS: "tollway balance shows what the wallet holds.",
  ALLOWANCE_REQUIRED: "Approve that spender from your wallet first.",
  PAYMENT_EXPIRED: "Check this machine's clock, then try again.",
  PAYMENT_VERIFICATION_FAILED: "",
  PAYMENT_DENIED: "",
  FUNDS_RESERVED: "Wait for the wallet's other requests.",
};

/** A receipt that cannot be read must not cost the buyer the content that came with it. */
function receiptOf(response: Response): Receipt | undefined {
  try {
    return readReceipt(response);
  } catch {
    return undefined;
  }
}

export function chargeOf(response: Response, payment: SignedPayment | undefined): Charge {
  if (!payment) return "free";
  const receipt = receiptOf(response);
  if (receipt?.success) return "paid";
  if (receipt?.errorReason === reasons.pending) return "settling";
  return receipt || response.headers.get(NOT_CHARGED.header) === NOT_CHARGED.value
    ? "not-charged"
    : "unconfirmed";
}

export function reportResponse(flags: Flags, response: Response, payment: SignedPayment | undefined): void {
  const { status } = response;
  const charge = chargeOf(response, payment);
  const receipt = receiptOf(response);
  const location =
    status >= 300 && status < 400 ? (response.headers.get("location") ?? undefined) : undefined;
  // Only a metered payment can settle for other than what was signed.
  const settled = payment && isMetered(payment.scheme) && charge === "paid" ? receipt?.amount : undefined;
  const summary = payment && summaryOf({ ...payment, amount: settled ?? payment.amount });
  if (flags.json) {
    note(JSON.stringify({ status, charge, payment: summary, receipt, location }));
    return;
  }
  const lines = status >= 300 ? [`The server answered ${status}.`] : [];
  if (summary) {
    const atMost = isMetered(summary.scheme) && settled === undefined ? "up to " : "";
    const what = `${atMost}${showAmount(summary)} on ${networkName(summary.network)} to ${summary.payTo}`;
    if (charge === "paid") lines.push(`Paid ${what}.`);
    else if (charge === "settling") lines.push(`Signed for ${what}. The seller settles it later.`);
    else if (charge === "not-charged") lines.push("The seller says that it charged nothing.");
    else lines.push(`Signed for ${what}. The seller sent no receipt.`);
  }
  lines.push(
    ...table([
      ["Transaction", receipt?.transaction],
      ["Location", location],
    ]),
  );
  if (lines.length > 0) note(...lines);
}

/** Without the signed headers, which whoever holds them can spend. */
function summaryOf(payment: SignedPayment): Omit<SignedPayment, "origin" | "headers"> {
  const { scheme, network, asset, payTo, amount } = payment;
  return { scheme, network, asset, payTo, amount, ...inTokens(payment) };
}

export function isRefusal(error: X402Error): boolean {
  return REFUSALS[error.code] !== undefined;
}

export function reportRefusal(flags: Flags, { code, shortMessage, details }: X402Error): number {
  reportError(flags, code, `${shortMessage} Nothing was paid. ${REFUSALS[code] ?? ""}`.trim(), { details });
  return EXIT.refused;
}

export function reportUnknown(
  flags: Flags,
  problem: string,
  file: string | undefined,
  receipt?: Receipt,
): number {
  const transaction = receipt?.transaction ? ` Its transaction is ${receipt.transaction}.` : "";
  const advice = file
    ? `Run the same command with --resend, which cannot pay twice. To give the payment up, delete ${file}`
    : "The payment could not be saved, so check the wallet before you pay again.";
  reportError(flags, "SETTLEMENT_PENDING", `${problem}${transaction} ${advice}`, { file, receipt });
  return EXIT.unknown;
}
