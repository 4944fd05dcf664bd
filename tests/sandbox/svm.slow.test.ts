import { once } from "node:events";
import { connect, createServer } from "node:net";
import { createKeyPairSignerFromBytes, createSolanaRpc, getBase58Decoder } from "@solana/kit";
import * as spl from "@solana/spl-token";
import {
  AddressLookupTableProgram,
  ComputeBudgetProgram,
  Connection,
  Keypair,
  PublicKey,
  SystemProgram,
  sendAndConfirmTransaction,
  Transaction,
  TransactionInstruction,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { startSandbox, startSvmSandbox } from "@tollway/sandbox";
import { toFacilitatorSvmSigner } from "@x402/svm";
import { ExactSvmScheme as BuyerScheme } from "@x402/svm/exact/client";
import { ExactSvmScheme as FacilitatorScheme } from "@x402/svm/exact/facilitator";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";

const MEMO = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr";
const LIGHTHOUSE = "L2TExMFKdjpN9kozasaurPirfHy9P8sbXoAN1qA3S95";
const DEVNET = "solana:EtWTRABZaYq6iMfeYKouRu166VU2xqa1";
const SOL = 1_000_000_000n;
const confirmed = { commitment: "confirmed" };

let svm;
let connection;
let logged;

beforeEach(async () => {
  logged = vi.spyOn(console, "error");
  // Slots stand still, so that only advanceSlots moves them.
  svm = await startSvmSandbox({ slotMs: 3_600_000 });
  connection = new Connection(svm.rpcUrl, "confirmed");
});

afterEach(async () => {
  await svm.stop();
  expect(logged).not.toHaveBeenCalled();
  logged.mockRestore();
});

const post = (body) => fetch(svm.rpcUrl, { method: "POST", body });
const rpc = async (method, ...params) =>
  (await post(JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }))).json();
const base64 = (transaction) => Buffer.from(transaction.serialize()).toString("base64");
const send = (transaction, options) =>
  rpc("sendTransaction", base64(transaction), {
    encoding: "base64",
    preflightCommitment: "confirmed",
    ...options,
  });
const statusOf = async (signature, options) =>
  (await connection.getSignatureStatus(signature, options)).value;
const ata = (wallet, mint = svm.usdc, program = spl.TOKEN_PROGRAM_ID) =>
  spl.getAssociatedTokenAddressSync(new PublicKey(mint), wallet.publicKey, false, program);
const call = (program, text, keys = []) =>
  new TransactionInstruction({ programId: new PublicKey(program), keys, data: Buffer.from(text) });
const priority = [
  ComputeBudgetProgram.setComputeUnitLimit({ units: 20_000 }),
  ComputeBudgetProgram.setComputeUnitPrice({ microLamports: 1_000_000 }),
];

function transfer(amount, mint = svm.usdc, program = spl.TOKEN_PROGRAM_ID) {
  const [from, to] = [svm.buyer, svm.seller].map((wallet) => ata(wallet, mint, program));
  const owner = svm.buyer.publicKey;
  return spl.createTransferCheckedInstruction(from, new PublicKey(mint), to, owner, amount, 6, [], program);
}

async function build(instructions, { tables, payer = svm.buyer, signers = [payer] } = {}) {
  const recentBlockhash = (await connection.getLatestBlockhash()).blockhash;
  const message = new TransactionMessage({ payerKey: payer.publicKey, recentBlockhash, instructions });
  const transaction = new VersionedTransaction(
    tables ? message.compileToV0Message(tables) : message.compileToLegacyMessage(),
  );
  transaction.sign(signers);
  return transaction;
}

describe("wallets and tokens", () => {
  test("the wallets are funded as promised", async () => {
    const { buyer, seller, facilitator, balanceOf, lamportsOf, createWallet } = svm;
    const wallets = [buyer, seller, facilitator, await createWallet(), await createWallet({ usdc: "$5" })];
    const funds = wallets.map(async (wallet) => [
      await balanceOf(wallet.publicKey.toBase58()),
      await lamportsOf(wallet.publicKey),
      (await connection.getAccountInfo(ata(wallet))) !== null,
    ]);
    expect(await Promise.all(funds)).toEqual([
      [1_000_000_000n, 10n * SOL, true],
      [0n, 0n, true],
      [0n, 10n * SOL, false],
      [0n, 0n, false],
      [5_000_000n, 0n, true],
    ]);
    expect(svm.usdc).toBe("4zMMC9srt5Ri5X14GAgXhaHii3GnPAEERYPJgZJDncDU");
    expect(await spl.getMint(connection, new PublicKey(svm.usdc))).toMatchObject({
      decimals: 6,
      supply: 1_005_000_000n,
    });
    expect(svm.transactions()).toEqual([]);
  });

  test("spl-token's actions work through an unmodified Connection", async () => {
    const payer = Keypair.generate();
    for (const _ of [1, 2]) {
      await connection.confirmTransaction(await connection.requestAirdrop(payer.publicKey, 1e9));
    }
    expect(await connection.getBalance(payer.publicKey)).toBe(2e9);
    const mint = await spl.createMint(connection, payer, payer.publicKey, null, 2);
    const account = await spl.getOrCreateAssociatedTokenAccount(connection, payer, mint, payer.publicKey);
    await spl.mintTo(connection, payer, mint, account.address, payer, 1050n);
    expect((await connection.getTokenAccountBalance(account.address)).value).toEqual({
      amount: "1050",
      decimals: 2,
      uiAmount: 10.5,
      uiAmountString: "10.5",
    });
    const [, created] = await connection.getSignaturesForAddress(account.address);
    const { meta } = await connection.getTransaction(created.signature);
    expect(meta.innerInstructions[0].instructions.length).toBeGreaterThan(1);
    expect([meta.preTokenBalances.length, meta.postTokenBalances.length]).toEqual([0, 1]);
  });

  test("Token-2022 withholds its transfer fee", async () => {
    const mint = await svm.createMint({ token2022: true, transferFeeBasisPoints: 300 });
    await svm.mintTo(mint, svm.buyer.publicKey, 10_000n);
    await svm.mintTo(mint, svm.seller.publicKey, 0n);
    const { result } = await send(await build([transfer(10_000n, mint, spl.TOKEN_2022_PROGRAM_ID)]));
    expect(await svm.balanceOf(svm.seller.publicKey, mint)).toBe(9700n);
    expect((await connection.getTransaction(result)).meta.postTokenBalances).toContainEqual({
      accountIndex: expect.any(Number),
      mint,
      owner: svm.seller.publicKey.toBase58(),
      programId: spl.TOKEN_2022_PROGRAM_ID.toBase58(),
      uiTokenAmount: { amount: "9700", decimals: 6, uiAmount: 0.0097, uiAmountString: "0.0097" },
    });
  });

  test("a frozen account cannot pay", async () => {
    await svm.freeze(svm.buyer.publicKey);
    const { error } = await send(await build([transfer(1n)]));
    expect(error.data.err).toEqual({ InstructionError: [0, { Custom: 17 }] });
  });

  test("a wallet's guard instruction runs", async () => {
    const keys = [{ pubkey: svm.buyer.publicKey, isSigner: true, isWritable: false }];
    await send(await build([transfer(1n), call(LIGHTHOUSE, "guard", keys)]));
    expect(svm.transactions()).toMatchObject([{ err: null }]);
  });

  test("mistakes in set-up are named", async () => {
    await expect(startSvmSandbox({ slotMS: 1 })).rejects.toThrow(/no option "slotMS"/);
    await expect(svm.balanceOf("0x1")).rejects.toThrow(/not a Solana address/);
    await expect(svm.mintTo(svm.buyer.publicKey, svm.buyer.publicKey, 1n)).rejects.toThrow(/not a mint/);
    await expect(svm.mintTo(svm.usdc, svm.buyer.publicKey, -1n)).rejects.toThrow(/must be a bigint/);
    await expect(svm.createMint({ token2022: false, transferFeeBasisPoints: 1 })).rejects.toThrow(
      /Token-2022/,
    );
    await expect(svm.freeze(svm.facilitator.publicKey)).rejects.toThrow(/could not freeze/);
    expect(() => svm.advanceSlots(-1)).toThrow(/whole number/);
  });
});

describe("blocks", () => {
  test("slots follow the clock", async () => {
    const fast = await startSvmSandbox({ slotMs: 5 });
    onTestFinished(fast.stop);
    const client = new Connection(fast.rpcUrl);
    const slot = await client.getSlot();
    await expect.poll(() => client.getSlot()).toBeGreaterThan(slot);
  });

  test("a blockhash lasts for 150 blocks", async () => {
    const { blockhash, lastValidBlockHeight } = await connection.getLatestBlockhash();
    const [first, second] = [await build([transfer(1n)]), await build([transfer(2n)])];
    svm.advanceSlots(150);
    expect(await connection.getBlockHeight()).toBe(lastValidBlockHeight);
    expect(await send(first)).toHaveProperty("result");

    svm.advanceSlots(1);
    expect((await connection.isBlockhashValid(blockhash)).value).toBe(false);
    expect((await connection.isBlockhashValid(blockhash, { commitment: "finalized" })).value).toBe(true);
    expect((await connection.getFeeForMessage(second.message)).value).toBeNull();
    expect((await send(second)).error).toMatchObject({
      code: -32002,
      message: "Transaction simulation failed: Blockhash not found",
      data: { err: "BlockhashNotFound", logs: [] },
    });
    const { result: signature } = await send(second, { skipPreflight: true });
    await expect(
      connection.confirmTransaction({ signature, blockhash, lastValidBlockHeight }),
    ).rejects.toThrow(/block height exceeded/);
    expect(await svm.balanceOf(svm.seller.publicKey)).toBe(1n);
    const { value } = await connection.simulateTransaction(second, { replaceRecentBlockhash: true });
    expect(value.err).toBeNull();
  });

  test("preflight defaults to finalized, which does not know a fresh blockhash", async () => {
    const transaction = await build([transfer(1n)]);
    const text = getBase58Decoder().decode(transaction.serialize());
    expect((await rpc("sendTransaction", text)).error.data.err).toBe("BlockhashNotFound");
    svm.advanceSlots(32);
    expect(await rpc("sendTransaction", text)).toHaveProperty("result");
  });

  test("a transaction is confirmed at once, finalized after 32 slots, and later only in history", async () => {
    const { result: signature } = await send(await build([transfer(1n)]));
    const finalized = connection.confirmTransaction(signature, "finalized");
    svm.advanceSlots(31);
    expect(await statusOf(signature)).toMatchObject({ confirmationStatus: "confirmed", confirmations: 31 });
    expect((await rpc("getTransaction", signature)).result).toBeNull();
    expect((await rpc("getSignaturesForAddress", ata(svm.seller))).result).toEqual([]);

    svm.advanceSlots(1);
    expect((await finalized).value).toMatchObject({ err: null });
    expect(await statusOf(signature)).toMatchObject({ confirmationStatus: "finalized", confirmations: null });
    const { slot, blockTime } = (await rpc("getTransaction", signature)).result;
    expect([await connection.getSlot("finalized"), await connection.getBlockTime(slot)]).toEqual([
      slot,
      blockTime,
    ]);

    svm.advanceSlots(1_000_000);
    expect(await statusOf(signature)).toBeNull();
    expect(await statusOf(signature, { searchTransactionHistory: true })).toMatchObject({ slot });
    expect(await connection.getBlockTime(slot + 999_000)).toBeLessThanOrEqual(Date.now() / 1000);
  });
});

describe("landing", () => {
  test("a delayed transaction is invisible until it lands, and lands once", async () => {
    svm.setLandingDelay(3_600_000);
    const transaction = await build([transfer(1n)]);
    const { result: signature } = await send(transaction);
    expect([await statusOf(signature), await svm.balanceOf(svm.seller.publicKey)]).toEqual([null, 0n]);

    svm.setLandingDelay(300);
    await Promise.all([send(transaction), send(transaction)]);
    await sendAndConfirmTransaction(connection, new Transaction().add(transfer(10n)), [svm.buyer]);
    expect(await svm.balanceOf(svm.seller.publicKey)).toBe(11n);
    expect(svm.transactions()).toEqual([{ signature, err: null }, expect.anything()]);
  });

  test("a transaction whose blockhash expires on the way is dropped", async () => {
    const transaction = await build([transfer(1n)]);
    vi.useFakeTimers({ toFake: ["setTimeout"], shouldAdvanceTime: true });
    onTestFinished(() => vi.useRealTimers());
    svm.setLandingDelay(3_600_000);
    expect(await send(transaction)).toHaveProperty("result");
    svm.advanceSlots(151);
    const { result: signature } = await send(await build([transfer(2n)]));
    vi.advanceTimersByTime(3_600_000);
    expect(svm.transactions()).toEqual([{ signature, err: null }]);
  });

  test("a dropped transaction lands when it is sent again", async () => {
    svm.dropNextTransactions(2);
    const transaction = await build([transfer(1n)]);
    for (const landed of [0, 0, 1]) {
      expect(await send(transaction)).toHaveProperty("result");
      expect(svm.transactions()).toHaveLength(landed);
    }
  });

  test("a duplicate executes once", async () => {
    const transaction = await build([transfer(1n)]);
    const { result: signature } = await send(transaction);
    expect((await send(transaction)).error).toMatchObject({
      code: -32002,
      message: "Transaction simulation failed: This transaction has already been processed",
      data: { err: "AlreadyProcessed" },
    });
    expect((await send(transaction, { skipPreflight: true })).result).toBe(signature);
    const unsigned = new VersionedTransaction(transaction.message);
    expect((await connection.simulateTransaction(unsigned)).value.err).toBe("AlreadyProcessed");
    expect(await svm.balanceOf(svm.seller.publicKey)).toBe(1n);
    expect(await svm.lamportsOf(svm.buyer.publicKey)).toBe(10n * SOL - 5000n);
  });

  test("a failure costs nothing in preflight, and the whole fee without it", async () => {
    const transaction = await build([...priority, transfer(10n ** 12n)]);
    const err = { InstructionError: [2, { Custom: 1 }] };
    expect((await send(transaction)).error).toMatchObject({
      message: "Transaction simulation failed: Error processing Instruction 2: custom program error: 0x1",
      data: { err },
    });
    expect(await svm.lamportsOf(svm.buyer.publicKey)).toBe(10n * SOL);
    expect((await connection.getFeeForMessage(transaction.message)).value).toBe(25_000);

    const { result: signature } = await send(transaction, { skipPreflight: true });
    expect(svm.transactions()).toEqual([{ signature, err }]);
    expect(await svm.lamportsOf(svm.buyer.publicKey)).toBe(10n * SOL - 25_000n);
    const { meta } = await connection.getTransaction(signature);
    expect(meta).toMatchObject({ err, fee: 25_000, postTokenBalances: meta.preTokenBalances });
    expect(meta.preBalances[0] - meta.postBalances[0]).toBe(25_000);
  });

  test.each([
    ["ProgramAccountNotFound", true, () => build([call(Keypair.generate().publicKey, "")])],
    [{ InstructionError: [0, "InvalidInstructionData"] }, true, () => build([call(PublicKey.default, "?")])],
    [
      { InsufficientFundsForRent: { account_index: 1 } },
      true,
      () =>
        build([
          SystemProgram.transfer({
            fromPubkey: svm.buyer.publicKey,
            toPubkey: svm.seller.publicKey,
            lamports: 1,
          }),
        ]),
    ],
    [{ DuplicateInstruction: 2 }, false, () => build([...priority, ...priority])],
    ["AccountNotFound", false, () => build([call(MEMO, "hi")], { payer: svm.seller })],
  ])("%j: lands and pays its fee is %s", async (err, lands, make) => {
    const transaction = await make();
    expect((await send(transaction)).error.data.err).toEqual(err);
    const { result: signature } = await send(transaction, { skipPreflight: true });
    expect(svm.transactions()).toEqual(lands ? [{ signature, err }] : []);
    expect(await svm.lamportsOf(svm.buyer.publicKey)).toBe(10n * SOL - (lands ? 5000n : 0n));
  });

  test("signatures are checked on send, and in a simulation only when asked", async () => {
    const unsigned = await build([transfer(7n)], { payer: svm.facilitator, signers: [svm.buyer] });
    for (const skipPreflight of [false, true]) {
      expect((await send(unsigned, { skipPreflight })).error.code).toBe(-32003);
    }
    await expect(connection.simulateTransaction(unsigned, { sigVerify: true })).rejects.toThrow(/signature/);
    const accounts = { encoding: "base64", addresses: [ata(svm.seller).toBase58()] };
    const { value } = await connection.simulateTransaction(unsigned, { accounts });
    expect(spl.AccountLayout.decode(Buffer.from(value.accounts[0].data[0], "base64")).amount).toBe(7n);
    expect([svm.transactions(), await svm.balanceOf(svm.seller.publicKey)]).toEqual([[], 0n]);
  });
});

describe("lookup tables", () => {
  test("a v0 transaction loads its accounts from one", async () => {
    const table = await svm.createLookupTable([ata(svm.seller), new PublicKey(svm.usdc)]);
    expect((await connection.getAddressLookupTable(table.key)).value).toEqual(table);
    const transaction = await build([transfer(5n), call(MEMO, "hi")], { tables: [table] });
    const signature = await connection.sendTransaction(transaction);

    expect((await rpc("getTransaction", signature, confirmed)).error.code).toBe(-32015);
    const found = await connection.getTransaction(signature, { maxSupportedTransactionVersion: 0 });
    expect(found.transaction.message.serialize()).toEqual(transaction.message.serialize());
    expect(found.meta.loadedAddresses).toEqual({
      writable: [ata(svm.seller)],
      readonly: [new PublicKey(svm.usdc)],
    });
    expect(found.meta.postTokenBalances.at(-1)).toMatchObject({
      accountIndex: transaction.message.staticAccountKeys.length,
      uiTokenAmount: { amount: "5" },
    });
    const options = { ...confirmed, encoding: "base64", maxSupportedTransactionVersion: 0 };
    expect((await rpc("getTransaction", signature, options)).result).toMatchObject({
      version: 0,
      transaction: [base64(transaction), "base64"],
    });
    expect(await connection.getSignaturesForAddress(ata(svm.seller))).toMatchObject([
      { signature, memo: "[2] hi" },
    ]);

    table.key = Keypair.generate().publicKey;
    expect((await send(await build([transfer(5n)], { tables: [table] }))).error).toMatchObject({
      code: -32602,
      message: expect.stringContaining("address table account that doesn't exist"),
    });
  });

  test("the lookup table program makes one that is usable a slot later", async () => {
    const keys = { authority: svm.buyer.publicKey, payer: svm.buyer.publicKey };
    const recentSlot = await connection.getSlot("finalized");
    const [create, lookupTable] = AddressLookupTableProgram.createLookupTable({ ...keys, recentSlot });
    const addresses = [ata(svm.seller)];
    await connection.sendTransaction(
      await build([create, AddressLookupTableProgram.extendLookupTable({ ...keys, lookupTable, addresses })]),
    );
    const tables = [(await connection.getAddressLookupTable(lookupTable)).value];
    const transaction = await build([transfer(5n)], { tables });
    expect((await send(transaction)).error.code).toBe(-32602);
    svm.advanceSlots(1);
    await connection.sendTransaction(transaction);
    expect(await svm.balanceOf(svm.seller.publicKey)).toBe(5n);
  });
});

describe("the endpoint", () => {
  test("it describes itself as devnet, with exact u64 values", async () => {
    expect(`solana:${(await connection.getGenesisHash()).slice(0, 32)}`).toBe(DEVNET);
    expect(await connection.getVersion()).toHaveProperty("solana-core");
    expect(await connection.getEpochInfo()).toMatchObject({ absoluteSlot: await connection.getSlot() });
    const { value } = await createSolanaRpc(svm.rpcUrl)
      .getMultipleAccounts([svm.usdc, svm.seller.publicKey.toBase58()], { encoding: "base64" })
      .send();
    expect(value).toMatchObject([{ rentEpoch: 2n ** 64n - 1n, space: 82n }, null]);
  });

  test("an address's history comes in pages, newest first", async () => {
    const sent = [];
    for (const amount of [1n, 2n, 3n]) sent.push((await send(await build([transfer(amount)]))).result);
    const page = async (options) =>
      (await connection.getSignaturesForAddress(ata(svm.seller), options)).map(({ signature }) => signature);
    expect(await page({ limit: 2 })).toEqual([sent[2], sent[1]]);
    expect(await page({ before: sent[2], until: sent[0] })).toEqual([sent[1]]);
  });

  test("each request of a batch gets its own answer", async () => {
    const batch = [
      { id: 1, method: "getHealth" },
      { id: 2, method: "constructor" },
      { id: 3, method: "getBalance", params: ["nonsense"] },
      { id: 4, method: "getSlot", params: [{ minContextSlot: 2 ** 50 }] },
      { method: "getHealth" },
      { id: 5 },
    ];
    const answers = await (
      await post(JSON.stringify(batch.map((each) => ({ jsonrpc: "2.0", ...each }))))
    ).json();
    expect(answers.map(({ id, result, error }) => [id, result ?? error.code])).toEqual([
      [1, "ok"],
      [2, -32601],
      [3, -32602],
      [4, -32016],
      [null, -32600],
    ]);
    expect((await (await post("{")).json()).error.code).toBe(-32700);
    expect((await post(" ".repeat(1024 * 1024 + 1))).status).toBe(413);
    expect((await fetch(svm.rpcUrl)).status).toBe(405);
  });

  test("damaged transactions get an orderly answer", async () => {
    const tables = [await svm.createLookupTable([ata(svm.seller)])];
    const samples = [await build([...priority, transfer(1n)]), await build([transfer(1n)], { tables })];
    const byte = fc.oneof(fc.nat(4), fc.nat(255));
    const edits = fc.array(fc.tuple(fc.oneof(fc.integer({ min: 64, max: 70 }), fc.nat(400)), byte), {
      maxLength: 3,
    });
    const damage = fc.asyncProperty(
      fc.constantFrom(...samples),
      edits,
      fc.nat(3),
      async (sample, changes, cut) => {
        const bytes = Buffer.from(sample.serialize());
        for (const [at, value] of changes) bytes[at % bytes.length] = value;
        const text = bytes.subarray(0, cut === 3 ? -5 : undefined).toString("base64");
        const options = { ...confirmed, encoding: "base64", innerInstructions: true };
        expect([undefined, -32602]).toContain((await rpc("simulateTransaction", text, options)).error?.code);
      },
    );
    await fc.assert(damage, { numRuns: 300 });
    const noSigners = Buffer.alloc(38).toString("base64");
    for (const text of ["", "!", noSigners, "A".repeat(2000)]) {
      expect((await rpc("sendTransaction", text, { encoding: "base64" })).error.code).toBe(-32602);
    }
  });

  test("it gives its ports back when it stops or cannot start", async () => {
    const port = Number(new URL(svm.rpcUrl).port);
    await expect(startSvmSandbox({ port })).rejects.toThrow(/cannot listen on ports/);
    await svm.stop();
    await expect(once(connect(port + 1, "127.0.0.1"), "connect")).rejects.toThrow(/ECONNREFUSED/);

    const taken = createServer().listen(0, "127.0.0.1");
    onTestFinished(() => taken.close());
    await once(taken, "listening");
    await expect(startSandbox({ svm: { port }, evm: { port: taken.address().port } })).rejects.toThrow(
      /anvil/,
    );
    svm = await startSvmSandbox({ port });
  });
});

test("the official client pays through the official facilitator", async () => {
  const [buyer, feePayer] = await Promise.all(
    [svm.buyer, svm.facilitator].map(({ secretKey }) => createKeyPairSignerFromBytes(secretKey)),
  );
  const facilitator = new FacilitatorScheme(toFacilitatorSvmSigner(feePayer, { defaultRpcUrl: svm.rpcUrl }));
  const offer = {
    scheme: "exact",
    network: DEVNET,
    asset: svm.usdc,
    amount: "10000",
    payTo: svm.seller.publicKey.toBase58(),
    maxTimeoutSeconds: 60,
    extra: { feePayer: feePayer.address },
  };
  const signed = await new BuyerScheme(buyer, { rpcUrl: svm.rpcUrl }).createPaymentPayload(2, offer);
  const payment = { ...signed, accepted: offer };

  expect(await facilitator.verify(payment, offer)).toMatchObject({ isValid: true });
  const receipt = await facilitator.settle(payment, offer);
  expect(receipt).toMatchObject({ success: true, payer: buyer.address });
  expect(svm.transactions()).toEqual([{ signature: receipt.transaction, err: null }]);
  expect(await svm.balanceOf(svm.seller.publicKey)).toBe(10_000n);
  expect(await svm.lamportsOf(svm.buyer.publicKey)).toBe(10n * SOL);
  expect(await svm.lamportsOf(svm.facilitator.publicKey)).toBe(10n * SOL - 10_001n);
});
