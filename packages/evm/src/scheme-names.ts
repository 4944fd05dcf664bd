import { ConfigurationError } from "@tollway/core";

const NAMES = ["exact", "upto", "exact-legacy", "exact-direct", "evvm"] as const;

export type EvmSchemeName = (typeof NAMES)[number];

export function readSchemeNames(names: readonly EvmSchemeName[]): EvmSchemeName[] {
  if (Array.isArray(names) && names.length > 0 && names.every((name) => NAMES.includes(name)))
    return [...new Set(names)];
  throw new ConfigurationError(`schemes must list some of: ${NAMES.join(", ")}.`);
}
