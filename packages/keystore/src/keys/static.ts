import { ConfigurationError } from "@tollway/core";
import type { Settings } from "../settings";
import { isSecret, type KeyRecord, newRecord } from "./record";

const ADMIN_SCOPE = "admin";

/** `API_KEYS` and `ADMIN_API_KEYS`, by id. Errors give an entry's place, since any part of it may be a secret. */
export function readStaticKeys({ env, tiers, defaultTier }: Settings): Map<string, KeyRecord> {
  const records = new Map<string, KeyRecord>();
  for (const variable of ["API_KEYS", "ADMIN_API_KEYS"]) {
    const entries = (env[variable] ?? "")
      .trim()
      .replace(/^(["'])(.*)\1$/s, "$2")
      .replace(/\s*:\s*/g, ":")
      .split(/[\s,]+/);
    for (const [index, entry] of entries.filter(Boolean).entries()) {
      const [secret, tier, ...rest] = entry.split(":");
      const where = `Entry ${index + 1} of ${variable}`;
      if (!isSecret(secret) || /["']/.test(secret) || rest.length > 0)
        throw new ConfigurationError(`${where} is not a key.`, {
          hint: "Write it as key or key:tier, in ASCII.",
        });
      if (tier !== undefined && !tiers.has(tier))
        throw new ConfigurationError(`${where} names an unknown tier.`, {
          hint: `These are: ${[...tiers.keys()].join(", ")}.`,
        });

      const record = newRecord(secret, { owner: variable, source: "env" });
      const earlier = records.get(record.id);
      const scopes = variable === "ADMIN_API_KEYS" ? [ADMIN_SCOPE] : [];
      const usual = scopes.length > 0 && tiers.has("enterprise") ? "enterprise" : defaultTier;
      if (earlier && scopes.length === 0) throw new ConfigurationError(`${where} repeats an earlier key.`);
      records.set(record.id, { ...record, tier: tier ?? earlier?.tier ?? usual, scopes });
    }
  }
  return records;
}
