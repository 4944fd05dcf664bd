import { readReceipt } from "@tollway/client";
import { AllowanceRequiredError, memoryStore } from "@tollway/core";
import { approve, evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { createFacilitator } from "@tollway/facilitator";
import { createWalletClient, erc20Abi, http, keccak256, toHex, zeroAddress } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { describe, expect, test, vi } from "vitest";
import { payMessage } from "../../packages/evm/src/evvm/action";
import { legacyTypedData } from "../../packages/evm/src/legacy/typed-data";
import { evmTools } from "../support/evm-tools";
import { listen } from "../support/http";
import { decode, encode, NETWORK, orderOf, tokenMarket } from "../support/token-market";
import { evmFacilitator, useEvm } from "../support/world";

const evm = useEvm();
const { sentCount, through, holdBlocks } = evmTools(evm);
const other = `0x${"1".repeat(40)}`;

async function shop(scheme, { route, chain, wallet, asset = evm.tokens.nonStandard } = {}) {
  const schemes = [scheme];
  const market = await tokenMarket(evm, asset, {
    chain: { schemes, ...chain },
    wallet: { schemes, ...wallet },
  });
  const handler = vi.fn((_req, res) => res.send("content"));
  return {
    ...market,
    handler,
    url: await market.sell({ price: market.price(100n), schemes, ...route }, handler),
  };
}

describe.each(["exact-legacy", "exact-direct"])("%s is opt-in", (scheme) => {
  test("for the buyer and the facilitator", async () => {
    const { url, clientFor, walletClient, sell, price } = await shop(scheme);
    await expect(clientFor(walletClient).fetch(url)).rejects.toMatchObject({ code: "NO_PAYABLE_OFFER" });
    const unserved = await sell({ price: price(1n), schemes: [scheme] }, undefined, {
      facilitator: evmFacilitator(evm),
    });
    expect((await (await fetch(unserved)).json()).error.message).toMatch(/No facilitator settles/);
  });

  test("and needs a durable store for real money", () => {
    const chain = evmChain({
      network: "base",
      rpcUrl: evm.rpcUrl,
      signers: [evm.facilitator],
      schemes: [scheme],
    });
    expect(() => createFacilitator({ chains: [chain] })).toThrow(/cannot use the memory store/);
  });
});

describe("exact-legacy", () => {
  async function signed(options) {
    const made = await shop("exact-legacy", options);
    await made.approve(1000n, evm.facilitator.address);
    return { ...made, order: orderOf(await made.sign(made.url)) };
  }

  test("the buyer is told whom to approve", async () => {
    const { client, clientFor, buyer, url, walletClient, earned } = await shop("exact-legacy");
    const errors = await Promise.all(
      [client, clientFor(buyer, { schemes: ["exact-legacy"] })].map(({ fetch }) =>
        fetch(url).catch((error) => error),
      ),
    );
    for (const error of errors) {
      expect(error).toBeInstanceOf(AllowanceRequiredError);
      expect(error.approval).toMatchObject({ spender: evm.facilitator.address, amount: 100n });
    }
    await approve(walletClient, errors[0].approval);
    expect([(await client.fetch(url)).status, await earned()]).toEqual([200, 100n]);
  });

  test("one authorisation moves money once, on any instance of a store", async () => {
    const { order, earned } = await signed();
    const store = memoryStore();
    const instances = [1, 2].map(() => evmFacilitator(evm, { schemes: ["exact-legacy"] }, { store }));
    const receipts = await Promise.all([0, 1, 0, 1].map((at) => instances[at].settle(...order)));
    order[0].payload.authorization.nonce = `0x${order[0].payload.authorization.nonce.slice(2).toUpperCase()}`;
    receipts.push(await instances[1].settle(...order));
    expect([receipts.filter(({ success }) => success).length, await earned()]).toEqual([1, 100n]);
  });

  test.each([
    [{ to: other }, "recipient_mismatch"],
    [{ value: "101" }, "value_mismatch"],
    [{ spender: other }, "spender"],
    [{ from: other }, "signature"],
    [{ validBefore: "1" }, "authorization_valid_before"],
    [{ validBefore: "9999999999" }, "authorization_lifetime"],
  ])("%j is refused", async (change, reason) => {
    const { order, facilitator, buyer, held } = await signed();
    const [{ payload }, offer] = order;
    payload.signature = await buyer.signTypedData(
      legacyTypedData(offer, Object.assign(payload.authorization, change)),
    );
    expect([(await facilitator.settle(...order)).errorReason, await held()]).toEqual([
      `invalid_exact_legacy_${reason}`,
      1000n,
    ]);
  });

  test("a token that logs no transfer leaves the outcome unknown, and is not charged again", async () => {
    const hidingLogs = await through(async (call, reply) => {
      if (call.method !== "eth_getTransactionReceipt") return;
      const result = await evmTools(evm).node().request(call);
      reply({ id: call.id, result: result && { ...result, logs: [] } });
    });
    const { order, facilitator, earned } = await signed({ chain: hidingLogs });
    for (const _ of [1, 2, 3])
      expect((await facilitator.settle(...order)).errorReason).toBe("settlement_pending");
    expect(await earned()).toBe(100n);
  });

  test("a node that hides the receipt does not lead to a second transfer", async () => {
    const chain = await through(
      ({ method, id }, reply) => void (method === "eth_getTransactionReceipt" && reply({ id, result: null })),
    );
    const { order, facilitator, earned } = await signed({ chain });
    for (const _ of [1, 2])
      expect((await facilitator.settle(...order, { idempotencyKey: "a" })).errorReason).toBe(
        "settlement_pending",
      );
    expect(await earned()).toBe(100n);
  });
});

describe("exact-direct", () => {
  async function transfer({ walletClient, seller }, amount, to = seller.address) {
    const hash = await walletClient.writeContract({
      address: evm.tokens.nonStandard.address,
      abi: erc20Abi,
      functionName: "transfer",
      args: [to, amount],
      gas: 100_000n,
    });
    await walletClient.waitForTransactionReceipt({ hash });
    return hash;
  }
  async function present(url, txHash) {
    const [accepted] = decode((await fetch(url)).headers.get("payment-required")).accepts;
    const response = await fetch(url, {
      headers: { "payment-signature": encode({ t402Version: 2, accepted, payload: { txHash } }) },
    });
    return response.ok || (await response.json()).error;
  }

  test("buyers pay side by side, at no cost to the facilitator", async () => {
    const { client, url, earned } = await shop("exact-direct");
    const before = await sentCount();
    const responses = await Promise.all([1, 2, 3].map(() => client.fetch(url)));
    expect(new Set(responses.map((response) => readReceipt(response).transaction)).size).toBe(3);
    expect([await earned(), await sentCount()]).toEqual([300n, before]);
  });

  test("an onlooker cannot spend a transfer, even where unbound ones are taken", async () => {
    const { sign, url, handler } = await shop("exact-direct", { route: { allowUnboundTransfers: true } });
    const headers = await sign(url);
    expect(await present(url, decode(headers["payment-signature"]).payload.txHash)).toBe(
      "invalid_exact_direct_memo_mismatch",
    );
    expect([(await fetch(url, { headers })).status, handler.mock.calls.length]).toEqual([200, 1]);
  });

  test("a plain transfer, as t402 clients send, needs allowUnboundTransfers and counts once", async () => {
    const strict = await shop("exact-direct");
    expect(await present(strict.url, await transfer(strict, 100n))).toBe(
      "invalid_exact_direct_memo_mismatch",
    );
    const lenient = await shop("exact-direct", { route: { allowUnboundTransfers: true } });
    const hash = await transfer(lenient, 100n);
    expect([
      await present(lenient.url, hash),
      await present(lenient.url, `0x${hash.slice(2).toUpperCase()}`),
    ]).toEqual([true, "payment_already_used"]);
  });

  test("only the chain is believed", async () => {
    const made = await shop("exact-direct", { route: { allowUnboundTransfers: true } });
    expect(await present(made.url, await transfer(made, 99n))).toBe(
      "invalid_exact_direct_amount_not_received",
    );
    expect(await present(made.url, await transfer(made, 100n, other))).toBe(
      "invalid_exact_direct_amount_not_received",
    );
    expect(await present(made.url, await transfer(made, 5000n))).toBe(
      "invalid_exact_direct_transaction_failed",
    );
    expect((await present(made.url, keccak256("0x"))).code).toBe("SETTLEMENT_PENDING");
  });

  test("a settlement by another scheme cannot be presented again as a transfer", async () => {
    const market = await tokenMarket(evm, evm.tokens.permit, {
      chain: { schemes: ["exact", "exact-direct"] },
    });
    const url = await market.sell({
      price: market.price(100n),
      schemes: ["exact-direct", "exact"],
      allowUnboundTransfers: true,
    });
    const { transaction } = readReceipt(await market.client.fetch(url));
    expect(await present(url, transaction)).toBe("invalid_exact_direct_sponsored_transfer");
  });

  test("it waits for confirmations", async () => {
    const { sign, url } = await shop("exact-direct", { chain: { confirmations: 50 } });
    const headers = await sign(url);
    expect((await fetch(url, { headers })).status).toBe(503);
    await evmTools(evm).node().mine({ blocks: 50, interval: 0 });
    expect((await fetch(url, { headers })).status).toBe(200);
  });

  test("a broadcast whose answer is lost is still one transfer", async () => {
    const { buyer, clientFor, url, held } = await shop("exact-direct");
    const { rpcUrl } = await through(({ method }) => method === "eth_sendRawTransaction" && "lose answer");
    const lossy = createWalletClient({ account: buyer, chain: evm.chain, transport: http(rpcUrl) });
    expect([(await clientFor(lossy, { schemes: ["exact-direct"] }).fetch(url)).status, await held()]).toEqual(
      [200, 900n],
    );
  });

  test("a call that is aborted while the transfer waits hands back its proof", async () => {
    const { client, buyer, url, earned } = await shop("exact-direct");
    await holdBlocks();
    const leaving = new AbortController();
    const call = client.fetch(url, { signal: leaving.signal }).catch((error) => error);
    await expect.poll(() => sentCount("pending", buyer)).toBe(1);
    leaving.abort();
    const { payment } = await call;
    await evm.mine();
    expect([(await client.send(payment, url)).status, await earned()]).toEqual([200, 100n]);
  });

  test("only a wallet client with a local account can send one", () => {
    const remote = createWalletClient({ account: other, chain: evm.chain, transport: http() });
    for (const signer of [evm.buyer, remote])
      expect(() => evmWallet(signer, { schemes: ["exact-direct"] })).toThrow(
        /needs a wallet client with a local account/,
      );
  });
});

describe("EVVM", () => {
  const AMOUNT = 10n ** 15n;

  async function evvmShop(funds = 3n * AMOUNT) {
    const { coreContractAddress, evvmId } = evm.evvm;
    const market = await tokenMarket(evm, evm.tokens.plain, {
      chain: { evvmCores: [coreContractAddress] },
      wallet: { evvm: [{ network: evm.network, coreContractAddress, evvmId }] },
      client: { assets: [{ network: NETWORK, address: zeroAddress, maxPerRequest: AMOUNT }] },
    });
    await evm.evvm.mint(zeroAddress, market.buyer.address, funds);
    const price = { amount: AMOUNT, asset: { address: zeroAddress, decimals: 18 } };
    const url = await market.sell({ price, schemes: ["evvm"], evvm: { coreContractAddress, evvmId } });
    return { ...market, url, earned: () => evm.evvm.balanceOf(market.seller.address, zeroAddress) };
  }

  // The signature is the one that @evvm/evvm-js 0.1.33 makes for this key and these terms.
  const recorded = {
    key: keccak256(toHex("tollway evvm vector")),
    message: `1,${zeroAddress},0x4ee2b338312985eb0cb1cdacc3c27001c41e95f917cb84064e01f19e39f76972,${zeroAddress},42,true`,
    data: {
      from: "0x5cb0E00481d1aFcBbCb697E77E1Bd7f02f75Df78",
      to_address: "0x209693Bc6afc0C5328bA36FaF03C514EF312287C",
      to_identity: "",
      token: zeroAddress,
      amount: `${AMOUNT}`,
      priorityFee: "0",
      senderExecutor: zeroAddress,
      originExecutor: zeroAddress,
      nonce: "42",
      isAsyncExec: true,
      signature:
        "0x930e563c1a404e42dbab5289bdd77704557c0c331b7af3b7fa6d82e71ef5247b0457772b6c292c2bf9655a22506828508daa2afd4e87f393ecc60680e93eabf41c",
    },
  };

  test("we sign what EVVM's library signs, and settle its payment", async () => {
    const { key, message, data } = recorded;
    expect(payMessage("1", data)).toBe(message);
    expect(await privateKeyToAccount(key).signMessage({ message })).toBe(data.signature);
    const { url, facilitator } = await evvmShop();
    await evm.evvm.mint(zeroAddress, data.from, AMOUNT);
    const accepted = {
      ...decode((await fetch(url)).headers.get("payment-required")).offers[0],
      payTo: data.to_address,
    };
    const receipt = await facilitator.settle(
      { x402Version: 2, accepted, payload: { evvmId: "1", functionName: "pay", data } },
      accepted,
    );
    expect([receipt.success, await evm.evvm.balanceOf(data.to_address, zeroAddress)]).toEqual([true, AMOUNT]);
  });

  test("our three roles, with payments side by side", async () => {
    const { client, url, earned } = await evvmShop();
    expect((await Promise.all([1, 2, 3].map(() => client.fetch(url)))).map(({ status }) => status)).toEqual([
      200, 200, 200,
    ]);
    await expect(client.fetch(url)).rejects.toMatchObject({ code: "INSUFFICIENT_FUNDS" });
    expect(await earned()).toBe(3n * AMOUNT);
  });

  test.each([1, 2, undefined])(
    "a seller like EVVM's, whose offer has the id %s, can run our ABI and arguments",
    async (evvmId) => {
      const { client, seller, earned } = await evvmShop();
      const { coreContractAddress } = evm.evvm;
      const offer = {
        scheme: "evvm",
        network: NETWORK,
        amount: `${AMOUNT}`,
        asset: zeroAddress,
        payTo: seller.address,
        maxTimeoutSeconds: 300,
        extra: { coreContractAddress, evvmId },
      };
      const executor = createWalletClient({
        account: await evm.createWallet({ gas: true }),
        chain: evm.chain,
        transport: http(),
      });
      const { url } = await listen(async (req, res) => {
        const header = req.headers["payment-signature"];
        if (!header)
          return res
            .writeHead(402, { "payment-required": encode({ offers: [offer] }) })
            .end("Payment Required");
        const { x402Version, accepted, payload } = decode(header);
        await executor.writeContract({
          address: payload.contractAddress,
          abi: [payload.functionAbi],
          functionName: payload.functionName,
          args: payload.args,
        });
        res.end(JSON.stringify({ x402Version, accepted, chainId: payload.chainId }));
      });
      expect(await (await client.fetch(url)).json()).toEqual({
        x402Version: 2,
        accepted: offer,
        chainId: 84532,
      });
      await expect.poll(earned).toBe(AMOUNT);
    },
  );

  test("a wallet signs only for the EVVMs that it was given", async () => {
    const { clientFor, buyer, url } = await evvmShop();
    const elsewhere = [
      { ...evm.evvm, network: "base" },
      { ...evm.evvm, network: evm.network, coreContractAddress: other },
    ];
    const evvm = elsewhere.map(({ network, coreContractAddress, evvmId }) => ({
      network,
      coreContractAddress,
      evvmId,
    }));
    for (const options of [{}, { evvm }])
      await expect(clientFor(buyer, options).fetch(url)).rejects.toThrow(/No wallet can pay "evvm/);
  });

  test("the buyer's ABI, arguments and contract are never run", async () => {
    const { sign, url, earned } = await evvmShop();
    const payment = decode((await sign(url))["payment-signature"]);
    Object.assign(payment.payload, {
      contractAddress: evm.usdc,
      functionAbi: erc20Abi[0],
      args: [other, "1"],
    });
    expect([
      (await fetch(url, { headers: { "payment-signature": encode(payment) } })).status,
      await earned(),
    ]).toEqual([200, AMOUNT]);
  });

  test.each([
    [{ to_address: other }, "recipient_mismatch"],
    [{ to_identity: "someone" }, "recipient_mismatch"],
    [{ amount: "1" }, "amount_mismatch"],
    [{ token: other }, "token_mismatch"],
    [{ senderExecutor: other }, "executor"],
    [{ from: other }, "signature"],
    [{ isAsyncExec: false, nonce: "1" }, "nonce_not_next"],
    [{ evvmId: "2" }, "id"],
  ])("%j is refused", async ({ evvmId = "1", ...change }, reason) => {
    const { sign, url, facilitator, buyer } = await evvmShop();
    const order = orderOf(await sign(url));
    const { data } = Object.assign(order[0].payload, { evvmId });
    data.signature = await buyer.signMessage({ message: payMessage(evvmId, Object.assign(data, change)) });
    expect((await facilitator.settle(...order)).errorReason).toBe(`invalid_evvm_${reason}`);
  });

  test("a synchronous nonce pays once, and an unlisted core never", async () => {
    const { sign, url, facilitator, buyer } = await evvmShop();
    const order = orderOf(await sign(url));
    const { data } = order[0].payload;
    data.signature = await buyer.signMessage({
      message: payMessage("1", Object.assign(data, { isAsyncExec: false, nonce: "0" })),
    });
    expect(
      (await facilitator.settle(order[0], { ...order[1], extra: { coreContractAddress: evm.usdc } }))
        .errorReason,
    ).toBe("invalid_evvm_core_contract");
    expect((await facilitator.settle(...order)).success).toBe(true);
    const forgetful = evmFacilitator(evm, { evvmCores: [evm.evvm.coreContractAddress] });
    expect((await forgetful.verify(...order)).invalidReason).toBe("invalid_evvm_nonce_already_used");
  });
});
