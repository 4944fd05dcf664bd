PRAGMA page_size = 4096;
PRAGMA auto_vacuum = 0;
PRAGMA encoding = 'UTF-8';
PRAGMA application_id = 0;
PRAGMA user_version = 0;
PRAGMA journal_mode = 'wal';
BEGIN;
CREATE TABLE tollway_format (version INTEGER PRIMARY KEY);
INSERT INTO tollway_format VALUES (1);
CREATE TABLE tollway_entries (key TEXT PRIMARY KEY, expires_at INTEGER NOT NULL, value BLOB NOT NULL);
INSERT INTO tollway_entries VALUES ('tollway:key-digest:e2628a7e215dd22e282ef7b33f258ad7f3bee6b3400443aa9b1879e596447628', 4922067600000, CAST('key_bd9b1923f9ffeb61a891' AS BLOB));
INSERT INTO tollway_entries VALUES ('tollway:key:key_bd9b1923f9ffeb61a891', 4922067600000, CAST('{"version":1,"id":"key_bd9b1923f9ffeb61a891","digest":"e2628a7e215dd22e282ef7b33f258ad7f3bee6b3400443aa9b1879e596447628","masked":"test_seller_***000","plan":true,"scopes":["facilitator"],"active":true,"owner":"seller","limits":["1/day"],"createdAt":1768467600000,"source":"store"}' AS BLOB));
INSERT INTO tollway_entries VALUES ('tollway:audit:key_bd9b1923f9ffeb61a891:001768467600000-000000000000000-e4f99656', 1776243600000, CAST('{"version":1,"entries":[{"at":1768467600000,"action":"created"}]}' AS BLOB));
INSERT INTO tollway_entries VALUES ('tollway:window:{key_bd9b1923f9ffeb61a891}::day:1768521600000', 1768521605000, CAST('1' AS BLOB));
INSERT INTO tollway_entries VALUES ('tollway:settlement:{4998bb225b2e63934ad88537473d8256c3d36bfa25ed846a06e33241b1064d45}:verified', 1768474800000, CAST('1768467600000' AS BLOB));
INSERT INTO tollway_entries VALUES ('tollway:facilitator:pass:0251a604a37bfd446e3e270b5c748ee48eb17d2e86e8ce1541706d732cc6f4af', 1768554000000, CAST('1' AS BLOB));
CREATE INDEX tollway_entries_by_expiry ON tollway_entries (expires_at);
CREATE TABLE tollway_members (
  name TEXT NOT NULL, member TEXT NOT NULL, expires_at INTEGER NOT NULL, PRIMARY KEY (name, member)
);
INSERT INTO tollway_members VALUES ('tollway:keys', 'key_bd9b1923f9ffeb61a891', 4922067600000);
INSERT INTO tollway_members VALUES ('tollway:audit:key_bd9b1923f9ffeb61a891', '001768467600000-000000000000000-e4f99656', 1776243600000);
CREATE INDEX tollway_members_by_expiry ON tollway_members (expires_at);
COMMIT;
