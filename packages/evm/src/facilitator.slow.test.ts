import { inspect } from "node:util";
import { memoryStore } from "@tollway/core";
import { createWalletClient, custom, http, parseAbi, parseSignature, serializeSignature, toHex } from "viem";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { evmTools } from "../../../tests/support/evm-tools";
import { CENT, evmFacilitator, evmMarket, serveForTest, useEvm } from "../../../tests/support/world";
import { evmWallet } from "./client";

const evm = useEvm();
const { node, sentCount, order, holdBlocks, through } = evmTools(evm);
const now = () => Math.floor(Date.now() / 1000);
const stranger = `0x${"9".repeat(40)}`;

function mirror(payload) {
  const { r, s, yParity } = parseSignature(payload.signature);
  const order = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
  payload.signature = serializeSignature({
    r,
    s: toHex(order - BigInt(s), { size: 32 }),
    yParity: 1 - yParity,
  });
}

describe("refusals name their cause, and cost no gas", () => {
  test.each([
    ["recipient_mismatch", () => ({ to: stranger })],
    ["value_mismatch", () => ({ value: "9999" })],
    ["value_mismatch", () => ({ value: "10001" })],
    ["valid_before", () => ({ validBefore: `${now() + 3}` })],
    ["valid_after", () => ({ validAfter: `${now() + 60}` })],
    ["evm_signature", () => ({ from: evm.buyer.address })],
    [
      "evm_signature",
      () => ({
        signed: (payload) => Object.assign(payload.authorization, { validBefore: `${now() + 999}` }),
      }),
    ],
    ["evm_signature", () => ({ signed: (payload) => Object.assign(payload, { signature: "0x1234" }) })],
    ["evm_signature", () => ({ signed: mirror })],
    ["insufficient_balance", () => ({ offer: { amount: 10n ** 12n } })],
    ["token_name_mismatch", () => ({ offer: { extra: { name: "USD Coin", version: "2" } } })],
    ["token_version_mismatch", () => ({ offer: { extra: { name: "USDC", version: "1" } } })],
    ["asset_not_deployed_contract", () => ({ offer: { asset: stranger } })],
    ["invalid_network", () => ({ offer: { network: "eip155:8453" } })],
    ["invalid_payload", () => ({ signed: (payload) => delete payload.authorization.nonce })],
  ])("%s (%#)", async (reason, change) => {
    const market = await evmMarket(evm);
    const [args, before] = [await order(market, change()), await sentCount()];
    expect(await market.facilitator.verify(...args)).toMatchObject({
      isValid: false,
      invalidReason: expect.stringContaining(reason),
      invalidMessage: expect.any(String),
    });
    expect(await market.facilitator.settle(...args)).toMatchObject({
      success: false,
      errorReason: expect.stringContaining(reason),
      transaction: "",
    });
    expect([await sentCount(), await market.earned()]).toEqual([before, 0n]);
  });

  test("a payment for another asset or scheme", async () => {
    const market = await evmMarket(evm);
    const [payment, offer] = await order(market);
    const reasonFor = async (change) =>
      (await market.facilitator.verify(payment, { ...offer, ...change })).invalidReason;
    expect(await reasonFor({ asset: stranger })).toBe("invalid_asset");
    expect(await reasonFor({ scheme: "exact-legacy" })).toBe("unsupported_scheme");
    expect(await reasonFor({ amount: 1 })).toBe("invalid_payment_requirements");
    expect(await reasonFor({ extra: { assetTransferMethod: "erc7710" } })).toBe(
      "unsupported_asset_transfer_method",
    );
  });

  test("a paused token, a blocked payer, a used nonce, and a transfer over the gas cap", async () => {
    const market = await evmMarket(evm);
    const args = await order(market);
    const messageFrom = async (facilitator = evmFacilitator(evm)) =>
      (await facilitator.verify(...args)).invalidMessage;
    expect(await messageFrom(evmFacilitator(evm, { maxGas: 40_000 }))).toMatch(/too much gas|reverts/);
    await evm.callUsdcAsOwner("pause");
    const whilePaused = await messageFrom();
    await evm.callUsdcAsOwner("unpause");
    expect(whilePaused).toMatch(/paused/);
    await market.spoil();
    expect(await messageFrom()).toMatch(/blocked/);
    await evm.callUsdcAsOwner("unBlacklist", market.payer);
    await market.facilitator.settle(...args);
    expect(await messageFrom()).toMatch(/has been used/);
  });
});

describe("settlement", () => {
  test("sends the very call that verify simulated, and verify makes one RPC request", async () => {
    const market = await evmMarket(evm);
    const calls = [];
    const facilitator = evmFacilitator(evm, await through((call) => void calls.push(call)));
    const args = await order(market);
    await facilitator.verify(...args);
    calls.length = 0;
    expect(await facilitator.verify(...args)).toEqual({ isValid: true, payer: market.payer });
    expect(calls).toHaveLength(1);
    const { transaction: hash } = await facilitator.settle(...args);
    const { from, to, input } = await node().getTransaction({ hash });
    expect(calls[0].params[0]).toMatchObject({
      from: expect.stringMatching(RegExp(from, "i")),
      to,
      data: input,
    });
  });

  test("a successful receipt without the Transfer log is a failure", async () => {
    const market = await evmMarket(evm);
    const asset = `0x${"7".repeat(40)}`;
    await node().setCode({ address: asset, bytecode: "0x00" });
    expect(await market.facilitator.settle(...(await order(market, { offer: { asset } })))).toMatchObject({
      success: false,
      errorReason: "invalid_exact_evm_transfer_event_mismatch",
    });
  });

  test.each([
    ["one facilitator", 1],
    ["two that share the key", 2],
  ])("40 parallel payments through %s all land", async (_how, count) => {
    const market = await evmMarket(evm);
    await evm.setMining(1);
    onTestFinished(() => evm.setMining("instant"));
    const facilitators = Array.from({ length: count }, () => evmFacilitator(evm));
    const before = await sentCount();
    const orders = await Promise.all(Array.from({ length: 40 }, () => order(market)));
    const receipts = await Promise.all(
      orders.map((args, index) => facilitators[index % count].settle(...args)),
    );
    expect(receipts.filter(({ success }) => !success)).toEqual([]);
    expect(await market.earned()).toBe(40n * CENT);
    expect(await sentCount()).toBe(before + new Set(receipts.map(({ transaction }) => transaction)).size);
  });

  test("a success is reported once, and again only to the same key", async () => {
    const market = await evmMarket(evm);
    const { settle, verify } = market.facilitator;
    const [keyless, keyed] = [await order(market), await order(market)];
    const receipts = await Promise.all(Array.from({ length: 10 }, () => settle(...keyless)));
    expect(receipts.map(({ errorReason }) => errorReason).sort()).toEqual([
      ...Array(9).fill("duplicate_settlement"),
      undefined,
    ]);
    expect((await settle(...keyless)).success).toBe(false);
    expect((await verify(...keyless)).isValid).toBe(false);

    const first = await settle(...keyed, { idempotencyKey: "a" });
    expect(await settle(...keyed, { idempotencyKey: "a" })).toEqual({ ...first, success: true });
    expect((await settle(...keyed, { idempotencyKey: "b" })).success).toBe(false);
    expect((await settle(keyed[0], { ...keyed[1], amount: "999999" }, { idempotencyKey: "a" })).success).toBe(
      false,
    );
    expect(await market.earned()).toBe(2n * CENT);
  });

  test("a slow block is pending, and a restarted facilitator finishes it", async () => {
    const market = await evmMarket(evm);
    const store = memoryStore();
    const restart = () => evmFacilitator(evm, { confirmTimeoutMs: 100 }, { store });
    const [args, before] = [await order(market), await sentCount()];
    await holdBlocks();
    const pending = await restart().settle(...args);
    expect(pending).toMatchObject({
      success: false,
      errorReason: "settlement_pending",
      transaction: expect.stringMatching(/^0x/),
    });
    expect((await restart().verify(...args)).isValid).toBe(false);
    await node().dropTransaction({ hash: pending.transaction });
    await expect
      .poll(async () => (await restart().settle(...args)).errorReason && sentCount())
      .toBe(before + 1);
    await evm.mine();
    expect(await restart().settle(...args)).toMatchObject({
      success: true,
      transaction: pending.transaction,
    });
    expect((await restart().settle(...args)).success).toBe(false);
    expect(await market.earned()).toBe(CENT);
  });

  test("a transaction whose nonce was taken is sent again", async () => {
    const market = await evmMarket(evm);
    const facilitator = evmFacilitator(evm, { confirmTimeoutMs: 200 });
    const args = await order(market);
    await holdBlocks();
    const { transaction } = await facilitator.settle(...args);
    await node().dropTransaction({ hash: transaction });
    await createWalletClient({
      account: evm.facilitator,
      chain: evm.chain,
      transport: http(),
    }).sendTransaction({ to: stranger });
    await evm.setMining("instant");
    await expect.poll(async () => (await facilitator.settle(...args)).success).toBe(true);
    expect(await market.earned()).toBe(CENT);
  });

  test("a payer that spends its nonce on something else has not paid", async () => {
    const market = await evmMarket(evm);
    const facilitator = evmFacilitator(evm, { confirmTimeoutMs: 100 });
    const args = await order(market);
    const [{ payload }] = await order(market, {
      nonce: args[0].payload.authorization.nonce,
      to: market.payer,
    });
    const account = await evm.createWallet({ gas: true });
    await holdBlocks();
    expect((await facilitator.settle(...args)).errorReason).toBe("settlement_pending");
    await createWalletClient({ account, chain: evm.chain, transport: http() }).writeContract({
      address: evm.usdc,
      abi: parseAbi([
        "function transferWithAuthorization(address,address,uint256,uint256,uint256,bytes32,bytes)",
      ]),
      functionName: "transferWithAuthorization",
      args: [...Object.values(payload.authorization), payload.signature],
      gas: 200_000n,
      gasPrice: 10n ** 11n,
    });
    await evm.mine();
    expect((await facilitator.settle(...args)).errorReason).toBe("invalid_exact_evm_authorization_cancelled");
    expect(await market.earned()).toBe(0n);
  });

  test.each(["lose request", "lose answer"])(
    "a broadcast that meets '%s' still settles once",
    async (fault) => {
      const market = await evmMarket(evm);
      let sends = 0;
      const rpc = await through(
        ({ method }) => method === "eth_sendRawTransaction" && sends++ === 0 && fault,
      );
      expect((await evmFacilitator(evm, rpc).settle(...(await order(market)))).success).toBe(true);
      expect(await market.earned()).toBe(CENT);
    },
  );

  test("a facilitator with no gas says so, and the payment stays good", async () => {
    const market = await evmMarket(evm);
    const signer = await evm.createWallet();
    const facilitator = evmFacilitator(evm, { signers: [signer] });
    const args = await order(market);
    await expect(facilitator.settle(...args)).rejects.toThrow(`Fund ${signer.address}`);
    await node().setBalance({ address: signer.address, value: 10n ** 18n });
    expect((await facilitator.verify(...args)).isValid).toBe(true);
    expect((await facilitator.settle(...args)).success).toBe(true);
  });

  test.each([
    ["NETWORK_ERROR", () => "lose request"],
    [
      "BLOCKCHAIN_ERROR",
      ({ id }, reply) => reply({ id, error: { code: -32005, message: "key 5ec12e7 is over its limit" } }),
    ],
    [
      "CONFIGURATION_ERROR",
      ({ id, method }, reply) => method === "eth_chainId" && reply({ id, result: "0x1" }),
    ],
  ])("an RPC fault is %s, not a bad payment, and hides the URL", async (code, fault) => {
    const facilitator = evmFacilitator(evm, await through(fault, "/?key=5ec12e7"));
    const args = await order(await evmMarket(evm));
    for (const step of [facilitator.verify, facilitator.settle]) {
      const error = await step(...args).catch((thrown) => thrown);
      expect(error.code).toBe(code);
      expect(inspect(error, { depth: 9, showHidden: true })).not.toContain("5ec12e7");
    }
  });
});

describe("wallets", () => {
  test("a wallet client signs, after switching to the offer's chain", async () => {
    const market = await evmMarket(evm);
    let chainId = "0x1";
    const browserWallet = {
      eth_requestAccounts: () => [market.payer],
      eth_chainId: () => chainId,
      wallet_switchEthereumChain: ([chain]) => {
        chainId = chain.chainId;
      },
      eth_signTypedData_v4: ([, typedData]) => market.buyer.signTypedData(JSON.parse(typedData)),
    };
    const remote = createWalletClient({
      transport: custom({ request: async ({ method, params }) => browserWallet[method](params) }),
    });
    const local = createWalletClient({ account: market.buyer, chain: evm.chain, transport: http() });
    for (const client of [remote, local])
      await market.facilitator.settle(...(await order(market, { wallet: evmWallet(client) })));
    expect([await market.earned(), Number(chainId)]).toEqual([2n * CENT, 84532]);
  });

  test("a signature lasts an hour at most, whatever the seller asks", async () => {
    const [{ payload }] = await order(await evmMarket(evm), { offer: { maxTimeoutSeconds: 10 ** 9 } });
    expect(Number(payload.authorization.validBefore)).toBeLessThanOrEqual(now() + 3600);
  });
});

describe("hooks", () => {
  const names = [
    "onBeforeVerify",
    "onAfterVerify",
    "onVerifyFailure",
    "onBeforeSettle",
    "onAfterSettle",
    "onSettleFailure",
  ];

  test("run in order, with the payment and the result", async () => {
    const market = await evmMarket(evm);
    const seen = [];
    const hooks = Object.fromEntries(
      names.map((name) => [name, ({ offer, result }) => void seen.push([name, offer.amount, !!result])]),
    );
    const facilitator = evmFacilitator(evm, {}, { hooks });
    for (const args of [await order(market), await order(market, { value: "1" })]) {
      await facilitator.verify(...args);
      await facilitator.settle(...args);
    }
    expect(seen).toEqual(
      [0, 1, 3, 4, 0, 2, 3, 5].map((index) => [names[index], CENT, !names[index].includes("Before")]),
    );
  });

  test.each([
    ["onBeforeVerify", "verify"],
    ["onAfterVerify", "verify"],
    ["onBeforeSettle", "settle"],
  ])("%s denies by aborting or throwing", async (name, step) => {
    const market = await evmMarket(evm);
    const hook = vi
      .fn()
      .mockReturnValueOnce({ abort: true, reason: "sanctioned" })
      .mockRejectedValueOnce(new Error("down"));
    const facilitator = evmFacilitator(evm, {}, { hooks: { [name]: hook } });
    const args = await order(market);
    const replies = [await facilitator[step](...args), await facilitator[step](...args)];
    expect(replies.map((reply) => reply.invalidReason ?? reply.errorReason)).toEqual([
      "sanctioned",
      "denied_by_hook",
    ]);
    expect(await market.earned()).toBe(0n);
  });

  test("a throw after settlement does not hide that money moved", async () => {
    const [onError, error] = [vi.fn(), new Error("down")];
    const facilitator = evmFacilitator(
      evm,
      {},
      { hooks: { onError, onAfterSettle: () => Promise.reject(error) } },
    );
    expect((await facilitator.settle(...(await order(await evmMarket(evm))))).success).toBe(true);
    expect(onError).toHaveBeenCalledWith(error);
  });
});

describe("over HTTP", () => {
  const post = (url, body) =>
    fetch(url, { method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) });

  test("v2 and v1 are listed, verified and settled", async () => {
    const market = await evmMarket(evm);
    const { Request: before } = globalThis;
    const url = await serveForTest(market.facilitator);
    expect(globalThis.Request).toBe(before);
    expect(await (await fetch(`${url}/supported`)).json()).toEqual({
      kinds: [
        { x402Version: 2, t402Version: 2, scheme: "exact", network: "eip155:84532" },
        {
          x402Version: 2,
          t402Version: 2,
          scheme: "upto",
          network: "eip155:84532",
          extra: { facilitatorAddress: evm.facilitator.address },
        },
        { x402Version: 1, t402Version: 1, scheme: "exact", network: "base-sepolia" },
      ],
      extensions: ["eip2612GasSponsoring", "bazaar"],
      signers: { "eip155:*": [evm.facilitator.address] },
    });
    for (const [dialect, network] of [
      ["v2", "eip155:84532"],
      ["v1", "base-sepolia"],
    ]) {
      const [paymentPayload, paymentRequirements] = await order(market, { dialect });
      const body = { paymentPayload, paymentRequirements };
      expect(await (await post(`${url}/verify`, body)).json()).toEqual({
        isValid: true,
        payer: market.payer,
      });
      expect(await (await post(`${url}/settle`, body)).json()).toMatchObject({
        success: true,
        network,
        payer: market.payer,
      });
    }
    expect(await market.earned()).toBe(2n * CENT);
  });

  test.each([
    ["{", 400],
    ["{}", 400],
    ["[".repeat(999), 400],
    [" ".repeat(70_000), 413],
  ])("bad body %# is refused", async (body, status) => {
    const response = await post(`${await serveForTest(evmFacilitator(evm))}/settle`, body);
    expect([response.status, (await response.json()).error.retryable]).toEqual([status, false]);
  });
});
