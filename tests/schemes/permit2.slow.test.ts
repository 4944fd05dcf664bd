import { readReceipt } from "@tollway/client";
import { AllowanceRequiredError, InsufficientFundsError } from "@tollway/core";
import { approve } from "@tollway/evm/client";
import { createWalletClient, http, parseAbi } from "viem";
import { describe, expect, test, vi } from "vitest";
import { encodeProxyCall } from "../../packages/evm/src/permit2/proxy";
import { EXACT_PROXY, permit2TypedData } from "../../packages/evm/src/permit2/typed-data";
import { evmTools } from "../support/evm-tools";
import { decode, encode, NETWORK, orderOf, tokenMarket } from "../support/token-market";
import { useEvm } from "../support/world";

const evm = useEvm();
const { node, sentCount } = evmTools(evm);

test.each(["permit", "plain", "nonStandard"])("a %s token is paid through Permit2", async (name) => {
  const market = await tokenMarket(evm, evm.tokens[name], { funds: 10n ** 20n });
  await market.approve();
  const amount = 10n ** 19n + 1n;
  const response = await market.client.fetch(await market.sell({ price: market.price(amount) }));
  expect(await response.text()).toBe("content");
  expect(readReceipt(response)).toMatchObject({ success: true, payer: market.buyer.address });
  expect([await market.held(), await market.earned()]).toEqual([10n ** 20n - amount, amount]);
});

describe("gas sponsoring", () => {
  test.each([
    ["a wallet client", (market) => market.client],
    ["an account and an rpcUrl", (market) => market.clientFor(market.buyer, { rpcUrl: evm.rpcUrl })],
  ])("the holder of a permit token pays with no gas, given %s", async (_name, clientOf) => {
    const market = await tokenMarket(evm, evm.tokens.permit, { gas: false });
    const url = await market.sell({ price: market.price(100n) });
    for (const _ of [1, 2]) expect((await clientOf(market).fetch(url)).status).toBe(200);
    expect([
      await market.earned(),
      await market.allowance(),
      await sentCount("latest", market.buyer),
    ]).toEqual([200n, 0n, 0]);
  });

  test("one wallet's parallel payments take turns, and each runs its handler once", async () => {
    const market = await tokenMarket(evm, evm.tokens.permit, { gas: false });
    const handler = vi.fn((_req, res) => res.end());
    const url = await market.sell({ price: market.price(100n) }, handler);
    await Promise.all(Array.from({ length: 6 }, () => market.client.fetch(url)));
    expect([handler.mock.calls.length, await market.earned()]).toEqual([6, 600n]);
  });

  test("two processes that signed the same permit nonce both get through", async () => {
    const market = await tokenMarket(evm, evm.tokens.permit, { gas: false });
    const url = await market.sell({ price: market.price(100n) });
    const responses = await Promise.all([
      market.client.fetch(url),
      market.clientFor(market.walletClient).fetch(url),
    ]);
    expect(responses.map(({ status }) => status)).toEqual([200, 200]);
    expect(await market.earned()).toBe(200n);
  });

  test("a permit does not lower an allowance that was set since", async () => {
    const market = await tokenMarket(evm, evm.tokens.permit);
    const url = await market.sell({ price: market.price(100n) });
    const headers = await market.sign(url);
    await market.approve(900n);
    expect((await fetch(url, { headers })).status).toBe(200);
    expect(await market.allowance()).toBe(800n);
  });

  test("it is declared only for a permit token, and only if the facilitator has it", async () => {
    const declares = async (asset, change = (facilitator) => facilitator) => {
      const market = await tokenMarket(evm, asset);
      const url = await market.sell({ price: market.price(1n) }, undefined, {
        facilitator: change(market.facilitator),
      });
      return "eip2612GasSponsoring" in decode((await fetch(url)).headers.get("payment-required")).extensions;
    };
    const without = (own) => ({
      ...own,
      getSupported: async () => ({ ...(await own.getSupported()), extensions: [] }),
    });
    expect([
      await declares(evm.tokens.permit),
      await declares(evm.tokens.plain),
      await declares(evm.tokens.permit, without),
    ]).toEqual([true, false, false]);
  });

  test.each([
    [{ from: `0x${"1".repeat(40)}` }, "eip2612_from_mismatch"],
    [{ asset: `0x${"1".repeat(40)}` }, "eip2612_asset_mismatch"],
    [{ spender: `0x${"1".repeat(40)}` }, "eip2612_spender_not_permit2"],
    [{ amount: "101" }, "permit2_2612_amount_mismatch"],
    [{ deadline: "1" }, "eip2612_deadline_expired"],
    [{ signature: "0x12" }, "invalid_eip2612_extension_format"],
    [{ signature: `0x${"1".repeat(128)}1b` }, "permit2_allowance_required"],
  ])("a permit with %j is refused", async (change, reason) => {
    const market = await tokenMarket(evm, evm.tokens.permit);
    const order = orderOf(await market.sign(await market.sell({ price: market.price(100n) })));
    Object.assign(order[0].extensions.eip2612GasSponsoring.info, change);
    expect((await market.facilitator.verify(...order)).invalidReason).toBe(reason);
    expect((await market.facilitator.settle(...order)).errorReason).toBe(reason);
  });
});

describe("with no allowance", () => {
  test.each([
    ["its own node", (market) => market.client],
    ["the seller's 412", (market) => market.clientFor(market.buyer)],
  ])(
    "the buyer learns it from %s, approves nothing unasked, and pays once it has approved",
    async (_name, clientOf) => {
      const market = await tokenMarket(evm, evm.tokens.plain);
      const handler = vi.fn((_req, res) => res.send("content"));
      const url = await market.sell({ price: market.price(100n) }, handler);
      const error = await clientOf(market)
        .fetch(url)
        .catch((thrown) => thrown);
      expect(error).toBeInstanceOf(AllowanceRequiredError);
      expect(error.approval).toEqual({
        network: NETWORK,
        asset: evm.tokens.plain.address,
        spender: evm.permit2,
        amount: 100n,
      });
      expect(error.message).toMatch(/approve\(walletClient, error.approval\)/);
      expect([handler.mock.calls.length, await sentCount("pending", market.buyer)]).toEqual([0, 0]);

      await approve(market.walletClient, error.approval);
      expect((await clientOf(market).fetch(url)).status).toBe(200);
      expect([await market.earned(), await market.allowance()]).toEqual([100n, 0n]);
    },
  );

  test("the seller answers 412 with a challenge", async () => {
    const market = await tokenMarket(evm, evm.tokens.plain);
    await market.approve();
    const url = await market.sell({ price: market.price(100n) });
    const headers = await market.sign(url);
    await market.approve(99n);
    const response = await fetch(url, { headers });
    expect([response.status, decode(response.headers.get("payment-required")).error]).toEqual([
      412,
      "permit2_allowance_required",
    ]);
  });

  test("another offer is paid instead", async () => {
    const market = await tokenMarket(evm, evm.tokens.plain);
    await evm.mint(evm.usdc, market.buyer.address, 10_000n);
    const url = await market.sell({ price: { [evm.network]: [market.price(100n), "$0.01"] } });
    expect((await market.clientFor(market.buyer).fetch(url)).status).toBe(200);
    expect(await evm.balanceOf(market.seller.address)).toBe(10_000n);
  });

  test("a wallet without the funds is told that, and not to approve", async () => {
    const market = await tokenMarket(evm, evm.tokens.plain, { funds: 5n });
    const url = await market.sell({ price: market.price(100n) });
    for (const client of [market.client, market.clientFor(market.buyer)])
      await expect(client.fetch(url)).rejects.toThrow(InsufficientFundsError);
  });

  test("approve changes the allowance of a token that must pass through zero", async () => {
    const market = await tokenMarket(evm, evm.tokens.nonStandard);
    await market.approve(5n);
    await market.approve(7n);
    expect(await market.allowance()).toBe(7n);
  });

  test("approve refuses a client on another chain, and an address with no token", async () => {
    const { walletClient, seller } = await tokenMarket(evm, evm.tokens.plain);
    await expect(approve(walletClient, { network: "base", asset: evm.usdc, amount: 1n })).rejects.toThrow(
      /not on base/,
    );
    await expect(
      approve(walletClient, { network: evm.network, asset: seller.address, amount: 1n }),
    ).rejects.toThrow(/no token/);
  });
});

describe("the facilitator", () => {
  async function signed() {
    const market = await tokenMarket(evm, evm.tokens.plain);
    await market.approve();
    const url = await market.sell({ price: market.price(100n) });
    const headers = await market.sign(url);
    const order = orderOf(headers);
    return { ...market, url, headers, order, ...order[0].payload };
  }
  const other = `0x${"1".repeat(40)}`;

  test.each([
    [(signed) => Object.assign(signed.witness, { to: other }), "invalid_permit2_recipient_mismatch"],
    [(signed) => Object.assign(signed.permitted, { amount: "101" }), "permit2_amount_mismatch"],
    [(signed) => Object.assign(signed.permitted, { token: evm.usdc }), "permit2_token_mismatch"],
    [(signed) => Object.assign(signed, { spender: other }), "invalid_permit2_spender"],
    [(signed) => Object.assign(signed, { deadline: "1" }), "permit2_deadline_expired"],
    [(signed) => Object.assign(signed.witness, { validAfter: "9999999999" }), "permit2_not_yet_valid"],
    [(signed) => Object.assign(signed, { from: other }), "invalid_permit2_signature"],
  ])("refuses signed terms that are not the offer's (%#), at no cost in gas", async (change, reason) => {
    const { order, facilitator, buyer, permit2Authorization } = await signed();
    change(permit2Authorization);
    order[0].payload.signature = await buyer.signTypedData(permit2TypedData(84532, permit2Authorization));
    const before = await sentCount();
    expect((await facilitator.verify(...order)).invalidReason).toBe(reason);
    expect((await facilitator.settle(...order)).errorReason).toBe(reason);
    expect(await sentCount()).toBe(before);
  });

  test("a nonce is one payment however it is written, and a decoy beside it is refused", async () => {
    const { url, headers, order, permit2Authorization, earned } = await signed();
    expect((await fetch(url, { headers })).status).toBe(200);
    permit2Authorization.nonce = `0x${BigInt(permit2Authorization.nonce).toString(16).padStart(64, "0")}`;
    const send = () =>
      fetch(url, { headers: { "payment-signature": encode({ ...order[0], extensions: {} }) } });
    expect((await (await send()).json()).error).toBe("payment_already_used");
    order[0].payload.authorization = {};
    expect((await send()).status).toBe(400);
    expect(await earned()).toBe(100n);
  });

  async function frontRun(permit2Authorization, signature) {
    const account = await evm.createWallet({ gas: true });
    const data = encodeProxyCall(permit2Authorization, { amount: 0n, signature });
    const hash = await createWalletClient({ account, chain: evm.chain, transport: http() }).sendTransaction({
      to: EXACT_PROXY,
      data,
    });
    await node().waitForTransactionReceipt({ hash, pollingInterval: 20 });
    return hash;
  }

  test("a payment that someone else submits after /verify counts as settled, once", async () => {
    const { order, facilitator, permit2Authorization, signature, earned } = await signed();
    await facilitator.verify(...order);
    const transaction = await frontRun(permit2Authorization, signature);
    expect(await facilitator.settle(...order)).toMatchObject({ success: true, transaction });
    expect((await facilitator.settle(...order)).errorReason).toBe("duplicate_settlement");
    expect(await earned()).toBe(100n);
  });

  test("while that is still waiting for its block, it is pending and not refused", async () => {
    const { order, facilitator, permit2Authorization, signature, earned } = await signed();
    const args = [...order, { idempotencyKey: "the seller's" }];
    await facilitator.verify(...args);
    await evmTools(evm).holdBlocks();
    const mined = frontRun(permit2Authorization, signature);
    await expect.poll(async () => (await node().getTxpoolStatus()).pending).toBe(1);
    const early = await facilitator.settle(...args);
    await evm.mine();
    const transaction = await mined;
    expect(early.errorReason).toBe("settlement_pending");
    expect(await facilitator.settle(...args)).toMatchObject({ success: true, transaction });
    expect(await earned()).toBe(100n);
  });

  test("one that was spent before it was verified is refused", async () => {
    const { order, facilitator, permit2Authorization, signature } = await signed();
    await frontRun(permit2Authorization, signature);
    expect((await facilitator.verify(...order)).invalidReason).toBe("permit2_invalid_nonce");
    expect((await facilitator.settle(...order)).errorReason).toBe("permit2_invalid_nonce");
  });

  test("a smaller payment under the same nonce does not count", async () => {
    const { order, facilitator, buyer, permit2Authorization } = await signed();
    await facilitator.verify(...order);
    const smaller = {
      ...permit2Authorization,
      permitted: { ...permit2Authorization.permitted, amount: "1" },
    };
    await frontRun(smaller, await buyer.signTypedData(permit2TypedData(84532, smaller)));
    expect((await facilitator.settle(...order)).errorReason).toBe(
      "invalid_exact_evm_authorization_cancelled",
    );
  });

  // Last, since it moves the chain's clock.
  test("a cancelled nonce is unknown at first, and refused once no transfer has shown up", async () => {
    const { order, facilitator, walletClient, permit2Authorization } = await signed();
    await facilitator.verify(...order);
    const nonce = BigInt(permit2Authorization.nonce);
    const hash = await walletClient.writeContract({
      address: evm.permit2,
      abi: parseAbi(["function invalidateUnorderedNonces(uint256, uint256)"]),
      args: [nonce >> 8n, 1n << (nonce & 255n)],
    });
    await walletClient.waitForTransactionReceipt({ hash });
    expect((await facilitator.settle(...order)).errorReason).toBe("settlement_pending");
    await node().increaseTime({ seconds: 400 });
    await evm.mine();
    expect((await facilitator.settle(...order)).errorReason).toBe(
      "invalid_exact_evm_authorization_cancelled",
    );
  });
});
