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
INSERT INTO tollway_entries VALUES ('tollway:settlement:{6e62e05a152992f3be836ac094ca64f5ae2229ed2f2a61547e274f7166e07964}', 1769072400000, CAST('{"version":1,"network":"eip155:84532","terms":"5fac99deb04f1812fa17c1b26ee7016044dff0c65de7a33711d2297fe51fbfcb","caller":"c050bd8545c46854ef1835c3d3172aaa8465a92cd26a0c422e7ca48011675798","status":"pending","broadcast":{"transaction":"0x2074f19b2770d74f997c830e3c7143a4157e8cd54a4fe834ee1cc35f4e5ab4d0","payer":"0xe8b0db006F34bf5b5d2B22553C017431E8e86e4F","data":{"from":"0x81aEfdb84a65089eFa669583c2875dd1bF1613e7","nonce":0,"hash":"0x2074f19b2770d74f997c830e3c7143a4157e8cd54a4fe834ee1cc35f4e5ab4d0","block":"19","batchable":true}},"request":{"paymentPayload":{"x402Version":2,"resource":{"url":"https://shop.example.com/weather","description":"A forecast"},"accepted":{"scheme":"exact","network":"eip155:84532","amount":"10000","asset":"0x036CbD53842c5426634e7929541eC2318f3dCF7e","payTo":"0xef615197b682f0971ce9fd337662e998d6553c02","maxTimeoutSeconds":3600,"extra":{"name":"USDC","version":"2"}},"payload":{"signature":"0x01e2a4c6fa82b017a4091282db981d7007f1e74c1cf2c0335b7acd0181adeffd3f97f6871366bfb388115b554532f185987d42e4edb776e9c644b8ee4a9fb3211b","authorization":{"from":"0xe8b0db006F34bf5b5d2B22553C017431E8e86e4F","to":"0xef615197b682f0971ce9fd337662e998d6553c02","value":"10000","validAfter":"0","validBefore":"1768471200","nonce":"0xd9e231328b5fb37acd8dc9f35730960a5cf0563b7aaffe4fb8b91cb24369eb78"}}},"paymentRequirements":{"scheme":"exact","network":"eip155:84532","amount":"10000","asset":"0x036CbD53842c5426634e7929541eC2318f3dCF7e","payTo":"0xef615197b682f0971ce9fd337662e998d6553c02","maxTimeoutSeconds":3600,"extra":{"name":"USDC","version":"2"}}},"createdAt":1768467600000}' AS BLOB));
INSERT INTO tollway_entries VALUES ('tollway:nonce:84532:0x81aefdb84a65089efa669583c2875dd1bf1613e7:0', 1768554000000, CAST('{"version":1,"raw":"0x02f9019483014a348084342770c084ab5d04c08301f78b94036cbd53842c5426634e7929541ec2318f3dcf7e80b90124e3ee160e000000000000000000000000e8b0db006f34bf5b5d2b22553c017431e8e86e4f000000000000000000000000ef615197b682f0971ce9fd337662e998d6553c0200000000000000000000000000000000000000000000000000000000000027100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000006968baa0d9e231328b5fb37acd8dc9f35730960a5cf0563b7aaffe4fb8b91cb24369eb78000000000000000000000000000000000000000000000000000000000000001b01e2a4c6fa82b017a4091282db981d7007f1e74c1cf2c0335b7acd0181adeffd3f97f6871366bfb388115b554532f185987d42e4edb776e9c644b8ee4a9fb321c001a0242495410b37a7ffa53615d9ef33698a8ad0e4ef2a760b253d5010e2039bfc55a0067872e2254863437455e84d746556a559121c5b7186bcfd603df9828e18561f","hashes":["0x2074f19b2770d74f997c830e3c7143a4157e8cd54a4fe834ee1cc35f4e5ab4d0"],"signedAt":1768467600000,"cancelAt":1768471200000,"feeCap":"28750000000"}' AS BLOB));
CREATE INDEX tollway_entries_by_expiry ON tollway_entries (expires_at);
CREATE TABLE tollway_members (
  name TEXT NOT NULL, member TEXT NOT NULL, expires_at INTEGER NOT NULL, PRIMARY KEY (name, member)
);
INSERT INTO tollway_members VALUES ('tollway:settlements:due', '001768470000000:6e62e05a152992f3be836ac094ca64f5ae2229ed2f2a61547e274f7166e07964', 1771059600000);
CREATE INDEX tollway_members_by_expiry ON tollway_members (expires_at);
COMMIT;
