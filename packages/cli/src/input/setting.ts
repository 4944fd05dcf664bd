import { ConfigurationError } from "@tollway/core";

/** A value from a flag, the environment or a file. Errors name `where` and never the value, which may be a secret. */
export interface Setting {
  value: unknown;
  where: string;
}

export function mistake(
  { where }: Pick<Setting, "where">,
  problem: string,
  hint?: string,
): ConfigurationError {
  return new ConfigurationError(`${where} ${problem}.`, { hint });
}

/** Quotes survive `docker run --env-file`, and some shells. */
export function unquote(text: string): string {
  return text
    .trim()
    .replace(/^["'“‘](.*)["'”’]$/s, "$1")
    .trim();
}

export function asText(setting: Setting): string {
  if (typeof setting.value !== "string") throw mistake(setting, "must be text");
  return unquote(setting.value);
}

export function asList(setting: Setting): string[] {
  const items = Array.isArray(setting.value) ? setting.value : asText(setting).split(/[\s,]+/);
  return items.map((value) => asText({ ...setting, value })).filter(Boolean);
}

export function asBigInt(setting: Setting): bigint {
  const digits = Number.isSafeInteger(setting.value) ? String(setting.value) : unquote(String(setting.value));
  if (!/^\d{1,30}$/.test(digits)) throw mistake(setting, "must be a whole number", "Write only digits.");
  return BigInt(digits);
}

export function asInteger(setting: Setting): number {
  return Number(asBigInt(setting));
}

export function asBoolean(setting: Setting): boolean {
  const word = unquote(String(setting.value)).toLowerCase();
  if (["true", "1", "yes", "on"].includes(word)) return true;
  if (["false", "0", "no", "off"].includes(word)) return false;
  throw mistake(setting, "must be true or false");
}
