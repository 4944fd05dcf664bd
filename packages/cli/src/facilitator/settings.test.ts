import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { base58 } from "@scure/base";
import { Keypair } from "@solana/web3.js";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../../tests/support/scratch";
import { buildChains } from "./chains";
import { readSettings } from "./settings";

const [evmKey, keypair] = [generatePrivateKey(), Keypair.generate()];
const idJson = JSON.stringify([...keypair.secretKey]);

function file(content, name = "my file") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

const read = (flags, env = {}) => readSettings({ dotenv: file(""), ...flags }, env);
const signersOf = async (settings) => (await buildChains(settings, () => {})).map(({ signers }) => signers);

test("a flag wins over the environment, that over .env, and that over the config file", () => {
  const networks = { base: { confirmations: 2, maxGas: 1 }, 999: { rpcUrl: "http://127.0.0.1:1" } };
  const config = file(JSON.stringify({ port: 1, host: "a", minAmount: "$1", maxRequests: 1, networks }));
  const dotenv = file(
    "TOLLWAY_PORT=2\nTOLLWAY_HOST=b\nTOLLWAY_MIN_AMOUNT=$2\nTOLLWAY_MAX_GAS=5\nTOLLWAY_MAX_GAS_EIP155_999=6",
  );
  expect(read({ config, dotenv, port: "4" }, { PORT: "3", TOLLWAY_HOST: "c", REDIS_URL: "" })).toEqual({
    port: 4,
    host: "c",
    minAmount: "$2",
    maxRequests: 1,
    chains: [
      expect.objectContaining({ options: { rpcUrl: ["http://127.0.0.1:1"], maxGas: 6 } }),
      expect.objectContaining({ options: { confirmations: 2, maxGas: 5 } }),
    ],
  });
});

test("the environment wins under any of a setting's names, and Kubernetes' service links are ignored", () => {
  const links = {
    TOLLWAY_PORT: "tcp://127.0.0.1:4022",
    TOLLWAY_SERVICE_HOST: "127.0.0.1",
    TOLLWAY_PORT_4022_TCP_PROTO: "tcp",
  };
  expect(
    read({ dotenv: file("TOLLWAY_PORT=2") }, { ...links, PORT: "3", TOLLWAY_NETWORKS: "base" }).port,
  ).toBe(3);
});

test("Base, Monad and SKALE need only their names", async () => {
  const chains = await buildChains(
    read({}, { TOLLWAY_NETWORKS: "base, Monad skale-base", FACILITATOR_SIGNER_PK: evmKey }),
    () => {},
  );
  expect(chains.map(({ network }) => network)).toEqual(["eip155:8453", "eip155:143", "eip155:1187947933"]);
});

describe.each([
  ["as it is", (text) => text],
  ["in quotes, with spaces", (text) => ` "${text}" `],
  ["in a file with a byte-order mark and CRLF", (text) => file(`\uFEFF${text}\r\n`)],
  ["in a UTF-16 file", (text) => file(Buffer.from(`\uFEFF'${text}'\r\n`, "utf16le"))],
])("a key %s", (_how, keep) => {
  test.each([evmKey, evmKey.slice(2), evmKey.toUpperCase()].map((key, n) => [n, key]))(
    "loads from hex (%i)",
    async (_n, key) => {
      expect(await signersOf(read({}, { TOLLWAY_NETWORKS: "base", TOLLWAY_EVM_KEYS: keep(key) }))).toEqual([
        [privateKeyToAddress(evmKey)],
      ]);
    },
  );

  test.each([
    ["base58", base58.encode(keypair.secretKey)],
    ["id.json", idJson],
    ["an indented id.json", JSON.stringify([...keypair.secretKey], null, 2)],
    ["hex", Buffer.from(keypair.secretKey).toString("hex")],
  ])("loads for Solana from %s", async (_form, key) => {
    expect(await signersOf(read({}, { TOLLWAY_NETWORKS: "solana", TOLLWAY_SOLANA_KEYS: keep(key) }))).toEqual(
      [[keypair.publicKey.toBase58()]],
    );
  });
});

test("several keys load from a list, and a config file can hold id.json's own list", async () => {
  const config = file(
    JSON.stringify({
      networks: ["base", "solana"],
      evmKeys: `${evmKey}, ${generatePrivateKey()}`,
      solanaKeys: [...keypair.secretKey],
    }),
  );
  expect((await signersOf(read({ config }))).map(({ length }) => length)).toEqual([2, 1]);
});

test.each([
  [{ TOLLWAY_NETWORKS: "" }, /TOLLWAY_NETWORKS is not set/],
  [{ TOLLWAY_NETWORKS: `base,${evmKey}` }, /Entry 2 of TOLLWAY_NETWORKS in the environment is not a network/],
  [{ TOLLWAY_NETWORKS: "eip155:999" }, /eip155:999 has no RPC URL/],
  [{ TOLLWAY_EVM_KEYS: "" }, /base has no key.*Set TOLLWAY_EVM_KEYS/],
  [
    { TOLLWAY_EVM_KEYS: `${evmKey},${evmKey}0` },
    /Key 2 of TOLLWAY_EVM_KEYS in the environment is not an EVM private key/,
  ],
  [
    { TOLLWAY_NETWORKS: "solana", TOLLWAY_SOLANA_KEYS: keypair.publicKey.toBase58() },
    /is not a Solana secret key/,
  ],
  [{ TOLLWAY_RPC_URL: `wss://node.test/${evmKey}` }, /An RPC URL of base is not an HTTP URL/],
  [{ TOLLWAY_PAYEE: "0x" }, /TOLLWAY_PAYEE in the environment is not a setting/],
  [{ TOLLWAY_MAX_GAS: "500,000" }, /TOLLWAY_MAX_GAS in the environment must be a whole number/],
  [{ dotenv: "A=1\nTOLLWAY_PAYEES 0x12" }, /Line 2 of .* cannot be read/],
  [{ config: `{\n"evmKeys": "${evmKey}",\n}` }, /is not JSON at line 3/],
  [
    { config: '{"networks":{"base":{"confirmation":2}}}' },
    /"networks.base.confirmation" in .* is not a setting. These are: rpcUrl/,
  ],
])("mistake %# is named, and no key is shown", async ({ dotenv = "", config, ...env }, message) => {
  const load = async () =>
    signersOf(
      read(
        { dotenv: file(dotenv), config: config && file(config) },
        { TOLLWAY_NETWORKS: "base", TOLLWAY_EVM_KEYS: evmKey, ...env },
      ),
    );
  const error = await load().catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain(evmKey.slice(2, 20));
});
