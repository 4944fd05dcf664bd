import { createClient, PaymentPendingError, type SignedPayment } from "@tollway/client";
import { type Wallet, X402Error } from "@tollway/core";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { paymentHeaders } from "@tollway/core/internal/wire";
import type { Flags } from "../command";
import { EXIT } from "../exit";
import { onlyArgument } from "../input/arguments";
import { readRequest, readTimeoutMs, unreachable } from "../input/request";
import { mistake } from "../input/setting";
import { environmentOf, flagSetting } from "../input/variables";
import { reportError } from "../output/failure";
import { cannotWrite } from "../output/new-file";
import { onStopSignal } from "../signals";
import { UsageError } from "../usage-error";
import { deliver, openDestination } from "./destination";
import { readLimits } from "./limits";
import { chargeOf, isRefusal, reportRefusal, reportResponse, reportUnknown } from "./report";
import { openSavedPayments } from "./saved";
import { watchPayments } from "./watch";

const INTERRUPTED = new Error("Interrupted.");
const SIGNS_NOTHING: Wallet = {
  supports: () => false,
  sign: () => Promise.reject(new Error("It has no key.")),
};

export async function runPay(flags: Flags, args: readonly string[]): Promise<number> {
  const request = await readRequest(onlyArgument("pay", "a URL", args), flags);
  const { url, ...init } = request;
  // It would be neither capped nor saved.
  if (paymentHeaders.some((name) => init.headers.has(name)))
    throw new UsageError("pay makes its own payment header. To send a saved payment again, use --resend.");
  const env = environmentOf(flags);
  const limits = readLimits(flags, env);
  const timeoutMs = readTimeoutMs(flags);
  const saved = await openSavedPayments(env, request, flags.resend === true);
  if (saved.earlier && !flags.resend)
    return reportUnknown(
      flags,
      "An earlier payment for this request is still open, so no other was made.",
      saved.earlier,
    );
  if (!saved.earlier && flags.resend)
    throw mistake(
      { where: "--resend" },
      "found no saved payment",
      "The method, URL and body must be the same as before.",
    );

  /** The payment that has left, or may have. */
  let payment = saved.earlier ? saved.resume(saved.earlier) : undefined;
  const stopping = new AbortController();
  const { signal } = stopping;
  function beforeSending(next: SignedPayment): void {
    try {
      saved.save(next);
    } catch (error) {
      // A transfer has moved the money already, so it goes on regardless.
      if (!isPrepaid(next.scheme)) {
        payment = undefined;
        stopping.abort(cannotWrite(saved.folder, error));
        return;
      }
    }
    payment = next;
  }
  const wallets = payment ? [SIGNS_NOTHING] : await (await import("./wallets")).readWallets(flags, env, url);
  const client = createClient({ ...limits, ...watchPayments(wallets, beforeSending) });

  const destination = await openDestination(flagSetting(flags, "output")?.value as string | undefined);
  const stopListening = onStopSignal(() => stopping.abort(INTERRUPTED));
  const timer =
    timeoutMs && setTimeout(() => stopping.abort(new DOMException("", "TimeoutError")), timeoutMs);
  try {
    const response = await (payment
      ? client.send(payment, url, { ...init, signal })
      : client.fetch(url, { ...init, signal }));
    reportResponse(flags, response, payment);
    const charge = chargeOf(response, payment);
    if (charge === "not-charged") payment = undefined;
    await deliver(response, destination, flags.include === true, signal);
    if (charge === "paid" && response.status >= 400)
      return reportUnknown(flags, "The seller charged, and answered with an error.", saved.keep());
    // A gateway can answer in the place of a seller that has settled.
    if (charge === "unconfirmed" && !response.ok)
      return reportUnknown(
        flags,
        `Status ${response.status} does not say what became of the payment. The money may have moved.`,
        saved.keep(),
      );
    saved.discard();
    return response.status >= 400 ? EXIT.httpError : EXIT.ok;
  } catch (error) {
    if (error instanceof PaymentPendingError)
      return reportUnknown(flags, error.shortMessage, saved.keep(), error.receipt);
    if (error instanceof X402Error && isRefusal(error)) {
      saved.discard();
      return reportRefusal(flags, error);
    }
    const failure = error instanceof X402Error ? error : unreachable(url, error);
    const problem = error === INTERRUPTED ? INTERRUPTED.message : failure.shortMessage;
    if (payment) return reportUnknown(flags, `${problem} The money may have moved.`, saved.keep());
    saved.discard();
    if (error !== INTERRUPTED) throw failure;
    reportError(flags, "INTERRUPTED", "Interrupted. Nothing was paid.");
    return EXIT.interrupted;
  } finally {
    clearTimeout(timer);
    stopListening();
    await destination.close();
  }
}
