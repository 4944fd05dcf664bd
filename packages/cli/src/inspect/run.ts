import { readQuote } from "@tollway/client";
import { X402Error } from "@tollway/core";
import { discard } from "@tollway/core/internal/data";
import { paymentHeaders } from "@tollway/core/internal/wire";
import type { Flags } from "../command";
import { EXIT } from "../exit";
import { onlyArgument } from "../input/arguments";
import { readRequest, readTimeoutMs, unreachable } from "../input/request";
import { challengeLines, offerJson } from "../output/describe";
import { printJson, printLines, table } from "../output/print";
import { UsageError } from "../usage-error";

const TIMEOUT_MS = 30_000;

export async function runInspect(flags: Flags, args: readonly string[]): Promise<number> {
  const { url, ...init } = await readRequest(onlyArgument("inspect", "a URL", args), flags);
  if (paymentHeaders.some((name) => init.headers.has(name)))
    throw new UsageError("inspect never sends a payment. Check one with tollway verify.");
  const failed = (error: unknown): never => {
    throw error instanceof X402Error ? error : unreachable(url, error);
  };
  const signal = AbortSignal.timeout(readTimeoutMs(flags) ?? TIMEOUT_MS);
  const response = await fetch(url, { ...init, signal }).catch(failed);
  const quote = await readQuote(response)
    .catch(failed)
    .finally(() => discard(response.body));
  const { status } = response;

  if (quote) {
    const { url: _url, offers, ...challenge } = quote;
    if (flags.json)
      await printJson({ status, paymentRequired: true, ...challenge, offers: offers.map(offerJson) });
    else await printLines([...table([["Status", `${status}, payment required`]]), ...challengeLines(quote)]);
    return EXIT.ok;
  }
  const location = response.headers.get("location") ?? undefined;
  const verdict = status === 402 ? "but not in any dialect of x402" : "and no payment is asked for";
  if (flags.json) await printJson({ status, paymentRequired: false, location });
  else
    await printLines(
      table([
        ["Status", `${status}, ${verdict}`],
        ["Location", location],
      ]),
    );
  return EXIT.refused;
}
