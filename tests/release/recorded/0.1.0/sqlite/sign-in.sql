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
INSERT INTO tollway_entries VALUES ('tollway:sign-in:key:20468', 1768640400000, CAST('{"version":1,"key":"4659969a719eefa6248fd59c76219a5973df476888ea04058f2879d0f1f7db7c"}' AS BLOB));
INSERT INTO tollway_entries VALUES ('tollway:identifier:37d8e163333c48c8802896eb2d735c35d8ac8db7d20a3e3ffcebbf7cafb1381f', 1768471200000, CAST('37eddf719423b01c01650fe9f26acbe022a364f3795e2d79421ccf1f1600f5ac' AS BLOB));
INSERT INTO tollway_entries VALUES ('tollway:payment:{37eddf719423b01c01650fe9f26acbe022a364f3795e2d79421ccf1f1600f5ac}', 1771059600000, CAST('{"version":1,"state":"settled","createdAt":1768467600000,"expiresAt":1768471200000,"route":"GET /article","payer":"0xfa582fEDCdefa5162EA09cc1eef07B1CAF96e2DE","offer":{"scheme":"exact","network":"eip155:84532","amount":"10000","asset":"0x036CbD53842c5426634e7929541eC2318f3dCF7e","payTo":"0xef615197b682f0971ce9fd337662e998d6553c02","maxTimeoutSeconds":300,"extra":{"name":"USDC","version":"2"}},"idempotencyKey":"2b66bf28ed33aab3ab232f9f4ad99497","request":"352bc4671ae0225d26fd1ccdcf5747e4594b8a33471f4eb0627fc817a0fd2b81","identifier":"4ddede3d8ff0b382544e370a4941c8a0403c60b7a5247971d30a53a5ec842f23","starts":1,"runs":1,"delivered":true,"receipt":{"success":true,"transaction":"0xb57712fdf5e095f63b616dfbb4bc8baeba7956e639e2994ba5a59aadc7eb5540","network":"eip155:84532","payer":"0xfa582fEDCdefa5162EA09cc1eef07B1CAF96e2DE"}}' AS BLOB));
INSERT INTO tollway_entries VALUES ('tollway:payment:{37eddf719423b01c01650fe9f26acbe022a364f3795e2d79421ccf1f1600f5ac}:response', 1768468500000, CAST('{"version":1,"status":200,"headers":[["content-type","application/json"]],"body":"eyJ2aWEiOiJwYXltZW50In0="}' AS BLOB));
INSERT INTO tollway_entries VALUES ('tollway:sign-in:paid:382e2f09f051364114e8eddbcdcdf7690d67652bdde6e7e40731b310c7f5bbcd', 1768471200000, CAST('{"version":1,"paidAt":1768467600000,"expiresAt":1768471200000}' AS BLOB));
INSERT INTO tollway_entries VALUES ('tollway:sign-in:nonce:af4375d14d82b2ba484c3445fd839109', 1768468020000, CAST('{"version":1}' AS BLOB));
CREATE INDEX tollway_entries_by_expiry ON tollway_entries (expires_at);
CREATE TABLE tollway_members (
  name TEXT NOT NULL, member TEXT NOT NULL, expires_at INTEGER NOT NULL, PRIMARY KEY (name, member)
);
INSERT INTO tollway_members VALUES ('tollway:payments', '001768467600000:37eddf719423b01c01650fe9f26acbe022a364f3795e2d79421ccf1f1600f5ac', 1771059600000);
CREATE INDEX tollway_members_by_expiry ON tollway_members (expires_at);
COMMIT;
