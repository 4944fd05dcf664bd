import { type Payment, X402Error } from "@tollway/core";
import { identifyPayment, type PaymentIdentity } from "@tollway/core/internal/schemes";
import type { Flags } from "../command";
import { EXIT } from "../exit";
import { readMessage } from "../input/message";
import { challengeLines, offerRows, receiptRows, showNetwork } from "../output/describe";
import { printJson, printLines, type Row, table } from "../output/print";
import { UsageError } from "../usage-error";
import { classify, type Message } from "./classify";

export async function runDecode(flags: Flags, args: readonly string[]): Promise<number> {
  if (args.length > 1) throw new UsageError("decode takes one value. Put it in quotes.");
  if (args.length === 0 && process.stdin.isTTY)
    throw new UsageError("decode needs a value, or one on stdin.");
  const { value } = await readMessage(args[0] ?? "-", "The argument");
  const message = classify(value);
  const { kind, dialect } = message;
  const problem = kind === "unknown" ? message.problem : undefined;
  const paymentId = kind === "payment" ? identityOf(message.payment)?.id : undefined;
  if (flags.json) await printJson({ kind, dialect, problem, paymentId, message: value });
  else
    await printLines([
      ...table([["Kind", kind]]),
      ...summary(message),
      "",
      ...JSON.stringify(value, null, 2).split("\n"),
    ]);
  return problem ? EXIT.refused : EXIT.ok;
}

function summary(message: Message): string[] {
  switch (message.kind) {
    case "challenge":
      return challengeLines(message.challenge);
    case "offer":
      return table(offerRows(message.offer));
    case "payment":
      return table(paymentRows(message.payment));
    case "receipt":
      return table([["Settled", message.receipt.success], ...receiptRows(message.receipt)]);
    default:
      return table([["Problem", message.problem]]);
  }
}

function paymentRows(payment: Payment): Row[] {
  const { dialect, accepted, scheme, network, resource } = payment;
  const identity = identityOf(payment);
  const expiry = new Date((identity?.payer ? (identity.expiresAt ?? Number.NaN) : Number.NaN) * 1000);
  const bareRows: Row[] = [
    ["Network", showNetwork(network)],
    ["Scheme", scheme],
  ];
  return [
    ["Dialect", dialect],
    ["Resource", resource?.url],
    ...(accepted ? offerRows(accepted) : bareRows),
    ["Payer", identity?.payer && `${identity.payer} (not verified)`],
    ["Expires", expiry.toJSON()],
    ["Payment id", identity?.id],
  ];
}

function identityOf(payment: Payment): Partial<PaymentIdentity> | undefined {
  try {
    const identity = identifyPayment(payment, payment.accepted?.asset ?? "");
    // An id can depend on the token, which a v1 payment does not name.
    return payment.accepted ? identity : { ...identity, id: undefined };
  } catch (error) {
    if (error instanceof X402Error) return undefined;
    throw error;
  }
}
