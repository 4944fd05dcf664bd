// Each is one atomic step. `?1` is always the key or the index's name, and `?2` the time now.

const UPSERT =
  "INSERT INTO tollway_entries (key, value, expires_at) VALUES (?1, ?3, ?2 + ?4) ON CONFLICT (key) DO UPDATE SET value = ?3, expires_at = ?2 + ?4";
const LIVE = "key = ?1 AND expires_at > ?2";
const RANGE =
  "SELECT member FROM tollway_members WHERE name = ?1 AND expires_at > ?2 AND member > ?3 AND member < ?4 ORDER BY member";

export const statements = {
  get: `SELECT value FROM tollway_entries WHERE ${LIVE}`,
  set: UPSERT,
  create: `${UPSERT} WHERE expires_at <= ?2`,
  replace: `UPDATE tollway_entries SET value = ?3, expires_at = ?2 + ?4 WHERE ${LIVE} AND value = ?5`,
  expire: `UPDATE tollway_entries SET expires_at = ?2 + ?3 WHERE ${LIVE}`,
  delete: `DELETE FROM tollway_entries WHERE ${LIVE}`,
  deleteIf: `DELETE FROM tollway_entries WHERE ${LIVE} AND value = ?3`,
  addMember: "INSERT OR REPLACE INTO tollway_members (name, member, expires_at) VALUES (?1, ?3, ?2 + ?4)",
  removeMember: "DELETE FROM tollway_members WHERE name = ?1 AND expires_at > ?2 AND member = ?3",
  ascending: `${RANGE} LIMIT ?5`,
  descending: `${RANGE} DESC LIMIT ?5`,
} as const;

export const SWEEP_BATCH = 500;

export const sweeps = ["tollway_entries", "tollway_members"].map(
  (table) =>
    `DELETE FROM ${table} WHERE rowid IN (SELECT rowid FROM ${table} WHERE expires_at <= ?1 LIMIT ${SWEEP_BATCH})`,
);
