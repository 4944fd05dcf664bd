export { createKeystore } from "./keystore";
export { presetTiers } from "./settings";
export type {
  AuditEntry,
  Caps,
  IssuedKey,
  KeyChanges,
  KeyInfo,
  KeyLocation,
  KeyPage,
  Keystore,
  KeystoreOptions,
  Limit,
  LimitState,
  NewKey,
  Organisation,
  Team,
  Tier,
  UsageField,
  UsageQuery,
  UsageRow,
} from "./types";
