import { ConfigurationError } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";

const MIN_KEY_LENGTH = 16;

export function presentedKey({ headers }: Request): string {
  return /^Bearer +(.+)$/i.exec(headers.get("authorization") ?? "")?.[1] ?? headers.get("x-api-key") ?? "";
}

/** Comparing digests gives nothing away through timing. */
export function byApiKey(keys: readonly string[]): (request: Request) => boolean {
  if (keys.length === 0 || keys.some((key) => key.length < MIN_KEY_LENGTH)) {
    throw new ConfigurationError(`apiKeys needs keys of at least ${MIN_KEY_LENGTH} characters.`, {
      hint: "Make one with: openssl rand -hex 24",
    });
  }
  const digests = new Set(keys.map(digest));
  return (request) => digests.has(digest(presentedKey(request)));
}
