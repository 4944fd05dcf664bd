import { ConfigurationError, X402Error } from "@tollway/core";
import type { FacilitatorHookContext, FacilitatorHooks } from "@tollway/facilitator";
import { type Logger, pino } from "pino";

export const LEVELS = ["debug", "info", "warn", "error", "silent"];
const MIN_SECRET_LENGTH = 8;

/** JSON lines on stdout. No error of Tollway's holds a secret; `secrets` is for any that gets past that. */
export function createLog(level = "info", secrets: ReadonlySet<string>): Logger {
  if (!LEVELS.includes(level)) throw new ConfigurationError(`logLevel must be one of: ${LEVELS.join(", ")}.`);
  const scrub = (line: string): string =>
    [...secrets].reduce(
      (text, secret) => (secret.length < MIN_SECRET_LENGTH ? text : text.replaceAll(secret, "[secret]")),
      line,
    );
  const options = {
    level,
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
  };
  return pino(options, { write: (line) => void process.stdout.write(scrub(line)) });
}

export function loggingHooks(log: Logger): FacilitatorHooks {
  const onError = (error: unknown): void => {
    const facts = error instanceof X402Error ? { code: error.code, ...error.details } : {};
    log.error(facts, error instanceof Error ? error.message : "Something that is not an Error was thrown.");
  };
  return {
    onError,
    onVerifyFailure: ({ result, error, ...context }) =>
      result
        ? log.debug({ ...describe(context), payer: result.payer, reason: result.invalidReason }, "refused")
        : onError(error),
    onAfterSettle: ({ result, ...context }) =>
      log.info({ ...describe(context), payer: result.payer, transaction: result.transaction }, "settled"),
    onSettleFailure: ({ result, error, ...context }) =>
      result
        ? log.warn({ ...describe(context), payer: result.payer, reason: result.errorReason }, "not settled")
        : onError(error),
  };
}

/** Never the payload, which could be spent. */
function describe({
  offer: { network, asset, payTo, amount },
}: FacilitatorHookContext): Record<string, string> {
  return { network, asset, payTo, amount: amount.toString() };
}
