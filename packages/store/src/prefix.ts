import { ConfigurationError } from "@tollway/core";

/** Braces are out, because in a Redis cluster they would pin every key to one node. */
export function readPrefix(prefix = "tollway:"): string {
  if (typeof prefix === "string" && /^[\w:.-]{0,64}$/.test(prefix)) return prefix;
  throw new ConfigurationError(
    "prefix may hold up to 64 letters, digits, colons, dots, hyphens and underscores.",
  );
}
