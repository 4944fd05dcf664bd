import { inspect } from "node:util";
import {
  createApproveInstruction,
  createAssociatedTokenAccountInstruction,
  TOKEN_2022_PROGRAM_ID,
} from "@solana/spl-token";
import {
  ComputeBudgetProgram,
  Keypair,
  PublicKey,
  SystemProgram,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { memoryStore } from "@tollway/core";
import { identifyPayment } from "@tollway/core/internal/schemes";
import { describe, expect, onTestFinished, test } from "vitest";
import { proxy } from "../../../tests/support/http";
import { ata, build, guard, memo, send, transfer } from "../../../tests/support/solana";
import { CENT, svmFacilitator, svmMarket, useSvm } from "../../../tests/support/world";
import { svmWallet } from "./client";

const svm = useSvm();
const limit = (units) => ComputeBudgetProgram.setComputeUnitLimit({ units });
const price = (microLamports) => ComputeBudgetProgram.setComputeUnitPrice({ microLamports });
const lamports = () => svm.lamportsOf(svm.facilitator.publicKey);
const pay = ({ buyer, seller }, options) => transfer(svm.usdc, buyer, seller, options);
// Like some providers, it takes no batches.
const rpcProxy = (fault) =>
  proxy(svm.rpcUrl, ({ body, res }) => {
    const call = JSON.parse(body);
    const reply = (answer) => res.end(JSON.stringify({ id: call.id ?? null, ...answer }));
    return Array.isArray(call)
      ? reply({ error: { code: -32600, message: "No batches." } })
      : fault(call, reply);
  });

function offerFor(market, change = {}) {
  const extra = { feePayer: svm.facilitator.publicKey.toBase58(), ...change.extra };
  return {
    scheme: "exact",
    network: market.network,
    amount: "10000",
    asset: svm.usdc,
    payTo: market.payTo[svm.network],
    maxTimeoutSeconds: 60,
    ...change,
    extra,
  };
}

const toOrder = (offer, payload) => [{ x402Version: 2, accepted: offer, payload }, offer];

/** The two arguments of verify and settle. */
async function order(
  market,
  {
    instructions = [pay(market)],
    offer,
    feePayer = svm.facilitator,
    edit = (bytes) => bytes,
    ...options
  } = {},
) {
  const transaction = await build(svm, feePayer, instructions, { signers: [market.buyer], ...options });
  return toOrder(offerFor(market, offer), {
    transaction: Buffer.from(edit(transaction.serialize())).toString("base64"),
  });
}

async function token2022(market, options) {
  const asset = await svm.createMint({ token2022: true, decimals: 6, ...options });
  await svm.mintTo(asset, market.buyer.publicKey, 100n * CENT);
  await svm.mintTo(asset, market.seller.publicKey, 0n);
  return {
    offer: { asset },
    instructions: [transfer(asset, market.buyer, market.seller, { program: TOKEN_2022_PROGRAM_ID })],
  };
}

const tableFor = (market) =>
  svm.createLookupTable([new PublicKey(svm.usdc), ata(svm.usdc, market.seller), ata(svm.usdc, market.buyer)]);

describe("a transaction is judged by what it does", () => {
  test.each([
    ["a bare transfer", () => ({})],
    ["a legacy transaction", () => ({ legacy: true })],
    ["a lookup table", async (m) => ({ tables: [await tableFor(m)] })],
    ["Token-2022", (m) => token2022(m)],
    ["Token-2022 with a transfer fee of zero", (m) => token2022(m, { transferFeeBasisPoints: 0 })],
    [
      "guards, memos and budget in any order",
      (m) => ({
        instructions: [guard(), memo("a"), price(1000), guard(), pay(m), guard(), limit(90_000), memo("b")],
      }),
    ],
    [
      "the offer's memo",
      (m) => ({ instructions: [memo("n° 7"), pay(m)], offer: { extra: { memo: "n° 7" } } }),
    ],
    [
      "a fee exactly at the cap",
      (m) => ({ instructions: [limit(90_000), price(1_000_000), pay(m)] }),
      100_000n,
    ],
  ])("%s settles, and costs the fee payer only the fee", async (_what, change, fee) => {
    const market = await svmMarket(svm);
    const [args, before] = [await order(market, await change(market)), await lamports()];
    expect(await market.facilitator.verify(...args)).toEqual({ isValid: true, payer: market.payer });
    expect(await market.facilitator.settle(...args)).toMatchObject({ success: true, payer: market.payer });
    expect(await svm.balanceOf(market.seller.publicKey, args[1].asset)).toBe(CENT);
    const spent = before - (await lamports());
    expect(fee ? spent === fee : spent >= 10_000n && spent <= 10_090n).toBe(true);
  });
});

describe("a refusal names its cause, and the fee payer loses nothing", () => {
  const sponsorKey = () => ({ pubkey: svm.facilitator.publicKey, isSigner: true, isWritable: true });
  const flipSignature = (bytes) => Object.assign(bytes, { 70: bytes[70] ^ 1 });

  async function expectRefusal(reason, change) {
    const market = await svmMarket(svm);
    const calls = [];
    const facilitator = svmFacilitator(svm, {
      rpcUrl: (await rpcProxy(({ method }) => void calls.push(method))).url,
    });
    const { after, ...options } = await change(market);
    const args = await order(market, options);
    await after?.();
    const holdings = async () => [
      await lamports(),
      await svm.balanceOf(svm.facilitator.publicKey),
      svm.transactions().length,
    ];
    const before = await holdings();
    expect(await facilitator.verify(...args)).toMatchObject({
      isValid: false,
      invalidReason: expect.stringContaining(reason),
      invalidMessage: expect.any(String),
    });
    expect(await facilitator.settle(...args)).toMatchObject({
      success: false,
      errorReason: expect.stringContaining(reason),
    });
    expect([await holdings(), await market.earned()]).toEqual([before, 0n]);
    return calls;
  }

  test.each([
    ["signature_invalid", () => ({ signers: [] })],
    ["signature_invalid", () => ({ edit: flipSignature })],
    ["amount_mismatch", (m) => ({ instructions: [pay(m, { amount: CENT - 1n })] })],
    ["amount_mismatch", (m) => ({ instructions: [pay(m, { amount: CENT + 1n })] })],
    ["no_transfer_instruction", (m) => ({ instructions: [pay(m), pay(m)] })],
    ["no_transfer_instruction", () => ({ instructions: [memo("a")], signers: [] })],
    ["fee_too_high", (m) => ({ instructions: [limit(90_001), price(1_000_000), pay(m)] })],
    ["fee_too_high", (m) => ({ instructions: [limit(1_400_000), price(5_000_000), pay(m)] })],
    ["fee_too_high", (m) => ({ instructions: [price(1_000_000), pay(m)] })],
    ["unknown_optional_instruction", (m) => ({ instructions: [price(1), price(10n ** 12n), pay(m)] })],
    [
      "unknown_optional_instruction",
      (m) => ({
        instructions: [
          pay(m),
          SystemProgram.transfer({
            fromPubkey: m.buyer.publicKey,
            toPubkey: m.seller.publicKey,
            lamports: 1,
          }),
        ],
      }),
    ],
    ["instructions_length", (m) => ({ instructions: [pay(m), ...Array.from({ length: 9 }, () => guard())] })],
    [
      "fee_payer_transferring_funds",
      (m) => ({
        instructions: [
          pay(m),
          SystemProgram.transfer({
            fromPubkey: svm.facilitator.publicKey,
            toPubkey: m.buyer.publicKey,
            lamports: 1e9,
          }),
        ],
      }),
    ],
    [
      "fee_payer_transferring_funds",
      (m) => ({ instructions: [transfer(svm.usdc, svm.facilitator, m.seller)], signers: [] }),
    ],
    ["fee_payer_transferring_funds", (m) => ({ instructions: [pay(m), guard([sponsorKey()])] })],
    [
      "fee_payer_transferring_funds",
      (m) => ({
        instructions: [
          createAssociatedTokenAccountInstruction(
            svm.facilitator.publicKey,
            ata(svm.usdc, m.seller),
            m.seller.publicKey,
            new PublicKey(svm.usdc),
          ),
          pay(m),
        ],
      }),
    ],
    ["fee_payer_mismatch", () => ({ feePayer: Keypair.generate() })],
    ["fee_payer_not_managed", () => ({ offer: { extra: { feePayer: svm.buyer.publicKey.toBase58() } } })],
    ["missing_fee_payer", () => ({ offer: { extra: { feePayer: undefined } } })],
    ["memo_count", () => ({ offer: { extra: { memo: "a" } } })],
    ["memo_mismatch", (m) => ({ instructions: [pay(m), memo("b")], offer: { extra: { memo: "a" } } })],
    ["invalid_payload", () => ({ edit: (bytes) => Buffer.concat([bytes, Buffer.of(0)]) })],
    ["invalid_payload", () => ({ edit: (bytes) => bytes.subarray(0, 200) })],
  ])("%s, before any RPC call (%#)", async (reason, change) => {
    expect(await expectRefusal(reason, change)).toEqual([]);
  });

  test.each([
    ["recipient_mismatch", (m) => ({ instructions: [transfer(svm.usdc, m.buyer, svm.seller)] })],
    [
      "recipient_mismatch",
      async (m) => ({
        instructions: [transfer(svm.usdc, m.buyer, svm.seller)],
        tables: [await svm.createLookupTable([ata(svm.usdc, svm.seller)])],
      }),
    ],
    ["mint_mismatch", async (m) => ({ ...(await token2022(m)), offer: {} })],
    [
      "lookup_table",
      async (m) => ({ tables: [Object.assign(await tableFor(m), { key: Keypair.generate().publicKey })] }),
    ],
    [
      "recipient_account_missing",
      (m) => {
        const stranger = Keypair.generate();
        return {
          instructions: [transfer(svm.usdc, m.buyer, stranger)],
          offer: { payTo: stranger.publicKey.toBase58() },
        };
      },
    ],
    [
      "insufficient_balance",
      (m) => ({ instructions: [pay(m, { amount: 10n ** 9n })], offer: { amount: "1000000000" } }),
    ],
    ["blockhash_expired", () => ({ after: () => svm.advanceSlots(151) })],
    ["transfer_fee", (m) => token2022(m, { transferFeeBasisPoints: 50 })],
    ["account_frozen", (m) => ({ after: m.spoil })],
    ["simulation_failed", (m) => ({ instructions: [limit(1), pay(m)] })],
    [
      "fee_payer_transferring_funds",
      async (m) => {
        await svm.mintTo(svm.usdc, svm.facilitator.publicKey, CENT);
        await send(
          svm,
          [svm.facilitator],
          [
            createApproveInstruction(
              ata(svm.usdc, svm.facilitator),
              m.buyer.publicKey,
              svm.facilitator.publicKey,
              CENT,
            ),
          ],
        );
        return { instructions: [transfer(svm.usdc, svm.facilitator, m.seller, { authority: m.buyer })] };
      },
    ],
  ])("%s (%#)", async (reason, change) => {
    expect(await expectRefusal(reason, change)).not.toContain("sendTransaction");
  });
});

describe("settlement", () => {
  function delayLanding(ms) {
    svm.setLandingDelay(ms);
    onTestFinished(() => svm.setLandingDelay(0));
  }

  test("a duplicate gets duplicate_settlement: at once, later, and from a facilitator that has forgotten", async () => {
    const market = await svmMarket(svm);
    delayLanding(200);
    const [args, before] = [await order(market), await lamports()];
    const reasons = (
      await Promise.all(Array.from({ length: 10 }, () => market.facilitator.settle(...args)))
    ).map(({ errorReason }) => errorReason);
    expect(reasons.sort()).toEqual([...Array(9).fill("duplicate_settlement"), undefined]);
    expect((await svmFacilitator(svm).verify(...args)).invalidReason).toBe("duplicate_settlement");
    for (const slots of [0, 151]) {
      await svm.advanceSlots(slots);
      for (const facilitator of [market.facilitator, svmFacilitator(svm)])
        expect((await facilitator.settle(...args)).errorReason).toBe("duplicate_settlement");
    }
    expect([await market.earned(), await lamports()]).toEqual([CENT, before - 10_000n]);
  });

  test("one small balance cannot make the fee payer pay for many transfers", async () => {
    const market = await svmMarket(svm, { usdc: "$0.01" });
    delayLanding(200);
    const all = await Promise.all(
      Array.from({ length: 10 }, (_, n) => order(market, { instructions: [pay(market), memo(`${n}`)] })),
    );
    const before = await lamports();
    await Promise.all(all.map((args) => market.facilitator.settle(...args)));
    expect([await market.earned(), await lamports()]).toEqual([CENT, before - 10_000n]);
  });

  test("identity is the message, whatever stands in the fee payer's signature", async () => {
    const [{ payload }] = await order(await svmMarket(svm));
    const bytes = Buffer.from(payload.transaction, "base64").fill(7, 1, 65);
    const idOf = (transaction) =>
      identifyPayment({ scheme: "exact", network: "solana", payload: { transaction } }, svm.usdc).id;
    expect(idOf(bytes.toString("base64url"))).toBe(idOf(payload.transaction));
    expect(() => idOf(Buffer.concat([Buffer.of(0x82, 0), bytes.subarray(1)]).toString("base64"))).toThrow(
      /not a legacy or v0/,
    );
  });

  test("a dropped transaction is rebroadcast, even after the caller was told pending", async () => {
    const market = await svmMarket(svm);
    const facilitator = svmFacilitator(svm, { confirmTimeoutMs: 100 });
    const args = await order(market);
    svm.dropNextTransactions(2);
    const pending = await facilitator.settle(...args);
    expect(pending.errorReason).toBe("settlement_pending");
    await expect.poll(market.earned).toBe(CENT);
    await expect
      .poll(() => facilitator.settle(...args))
      .toMatchObject({ success: true, transaction: pending.transaction });
  });

  test("it fails only once the blockhash has expired, and not on a lagging node's word", async () => {
    const market = await svmMarket(svm);
    let lagging = true;
    const rpc = await rpcProxy(({ method }, reply) => {
      if (method === "sendTransaction") return "lose request";
      return (
        method === "isBlockhashValid" && lagging && reply({ result: { context: { slot: 1 }, value: false } })
      );
    });
    const store = memoryStore();
    const settle = () =>
      svmFacilitator(svm, { rpcUrl: rpc.url, confirmTimeoutMs: 300 }, { store }).settle(...args);
    const [args, before] = [await order(market), await lamports()];
    expect((await settle()).errorReason).toBe("settlement_pending");
    lagging = false;
    expect((await settle()).errorReason).toBe("settlement_pending");
    await svm.advanceSlots(151);
    await expect.poll(async () => (await settle()).errorReason).toBe("invalid_exact_svm_blockhash_expired");
    expect([await market.earned(), await lamports()]).toEqual([0n, before]);
  });

  test("a node that has pruned its ledger cannot call a payment expired", async () => {
    const market = await svmMarket(svm);
    const pruned = await rpcProxy(({ method }, reply) => {
      if (method === "getFirstAvailableBlock") return reply({ result: 2 ** 40 });
      return (
        method === "getSignatureStatuses" && reply({ result: { context: { slot: 2 ** 40 }, value: [null] } })
      );
    });
    const store = memoryStore();
    const args = await order(market);
    const settleOn = async (rpcUrl) =>
      svmFacilitator(svm, { rpcUrl, confirmTimeoutMs: 300 }, { store }).settle(...args);
    await settleOn(pruned.url);
    await expect.poll(market.earned).toBe(CENT);
    await svm.advanceSlots(600);
    expect((await settleOn(pruned.url)).errorReason).toBe("settlement_pending");
    await expect.poll(async () => (await settleOn(svm.rpcUrl)).success).toBe(true);
  });

  test("a node that is a moment behind the buyer's does not refuse the payment", async () => {
    let misses = 0;
    const behind = { result: { context: { slot: 1 }, value: { err: "BlockhashNotFound" } } };
    const rpc = await rpcProxy(
      ({ method }, reply) => method === "simulateTransaction" && misses++ < 2 && reply(behind),
    );
    expect(
      (await svmFacilitator(svm, { rpcUrl: rpc.url }).verify(...(await order(await svmMarket(svm))))).isValid,
    ).toBe(true);
  });

  test("a transaction that lands and fails is a failure", async () => {
    const market = await svmMarket(svm);
    const rpc = await rpcProxy(
      async ({ method }) => void (method === "sendTransaction" && (await market.spoil().catch(() => {}))),
    );
    expect(
      (await svmFacilitator(svm, { rpcUrl: rpc.url }).settle(...(await order(market)))).errorReason,
    ).toBe("invalid_exact_svm_transaction_failed");
  });

  test("a fee payer with no SOL is the operator's fault, not the payment's", async () => {
    const [market, feePayer] = [await svmMarket(svm), Keypair.generate()];
    const args = await order(market, {
      feePayer,
      offer: { extra: { feePayer: feePayer.publicKey.toBase58() } },
    });
    await expect(svmFacilitator(svm, { signers: [feePayer] }).verify(...args)).rejects.toThrow(
      `Fund ${feePayer.publicKey}`,
    );
  });

  test.each([
    ["NETWORK_ERROR", () => "lose request"],
    [
      "BLOCKCHAIN_ERROR",
      (_call, reply) => reply({ error: { code: 429, message: "key 5ec12e7 is over its limit" } }),
    ],
    [
      "CONFIGURATION_ERROR",
      ({ method }, reply) =>
        method === "getGenesisHash" && reply({ result: "5eykt4UsFv8P8NJdTREpY1vzqKqZKvdpKuc147dw2N9d" }),
    ],
  ])("an RPC fault is %s, and hides the URL", async (code, fault) => {
    const facilitator = svmFacilitator(svm, { rpcUrl: `${(await rpcProxy(fault)).url}/?key=5ec12e7` });
    const error = await facilitator.settle(...(await order(await svmMarket(svm)))).catch((thrown) => thrown);
    expect(error.code).toBe(code);
    expect(inspect(error, { depth: 9 })).not.toContain("5ec12e7");
  });
});

describe("the wallet", () => {
  const asOffer = (wire) => ({ ...wire, amount: BigInt(wire.amount) });

  test("pays Token-2022 through a signer that adds guards of its own", async () => {
    const market = await svmMarket(svm);
    async function signTransaction(transaction) {
      const message = TransactionMessage.decompile(transaction.message);
      message.instructions = [guard(), ...message.instructions, guard()];
      const guarded = new VersionedTransaction(message.compileToV0Message());
      guarded.sign([market.buyer]);
      return guarded;
    }
    const wallet = svmWallet(
      { publicKey: market.buyer.publicKey, signTransaction },
      { rpcUrl: { "solana-devnet": svm.rpcUrl } },
    );
    const offer = offerFor(market, (await token2022(market)).offer);
    expect(
      (await market.facilitator.settle(...toOrder(offer, await wallet.sign(asOffer(offer), {})))).success,
    ).toBe(true);
    expect(await svm.balanceOf(market.seller.publicKey, offer.asset)).toBe(CENT);
  });

  test("declines an offer for another cluster, or one that makes it the fee payer", async () => {
    const market = await svmMarket(svm);
    expect(market.wallet.supports(asOffer(offerFor(market, { extra: { feePayer: market.payer } })))).toBe(
      false,
    );
    const onMainnet = asOffer(offerFor(market, { network: "solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp" }));
    await expect(market.wallet.sign(onMainnet, {})).rejects.toThrow(
      "The RPC node is on solana-devnet, not solana.",
    );
  });
});
