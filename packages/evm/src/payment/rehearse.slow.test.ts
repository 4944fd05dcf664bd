import { encodeFunctionData, parseAbi } from "viem";
import { expect, onTestFinished, test, vi } from "vitest";
import { evmTools } from "../../../../tests/support/evm-tools";
import { CENT, evmFacilitator, evmMarket, useEvm } from "../../../../tests/support/world";
import { connectNodes } from "../chain/rpc";
import { createRehearser } from "./rehearse";

const evm = useEvm();
const { node, order, holdBlocks, sentCount, through } = evmTools(evm);
const GAS = 110_000n;
const abi = parseAbi([
  "function transferWithAuthorization(address, address, uint256, uint256, uint256, bytes32, bytes)",
]);

async function callFor(market, change) {
  const [{ payload }] = await order(market, change);
  const { from, to, value, validAfter, validBefore, nonce } = payload.authorization;
  const args = [from, to, value, validAfter, validBefore, nonce, payload.signature];
  return { to: evm.usdc, data: encodeFunctionData({ abi, args }) };
}

const callsFor = (market, count) => Promise.all(Array.from({ length: count }, () => callFor(market)));

/** `fault` sees only the calls on the pending state. */
async function rehearser({ isBusy = true, maxBatchSize = 50, fault = () => {} } = {}) {
  const pending = [];
  const { rpcUrl } = await through((call, answer) => {
    if (call.params[1] !== "pending") return undefined;
    pending.push(call);
    return fault(call, answer);
  });
  const { rpc } = connectNodes({ urls: [new URL(rpcUrl)], chainId: evm.chain.id, batchSize: 1, onCall() {} });
  const connection = { rpc, signers: [evm.facilitator], maxBatchSize };
  const rehearse = createRehearser(connection, { hasUnmined: () => isBusy });
  return { pending, rehearse, all: (calls) => Promise.all(calls.map((call) => rehearse(call, GAS))) };
}

test.each([
  ["behind a waiting transaction", {}, 1],
  ["beyond the batch size", { maxBatchSize: 3 }, 2],
  ["on an idle chain", { isBusy: false }, 6],
])("six payments %s, with %j, take %i calls on the pending state", async (_name, options, count) => {
  const { all, pending } = await rehearser(options);
  expect(await all(await callsFor(await evmMarket(evm), 6))).toEqual(Array(6).fill(true));
  expect(pending).toHaveLength(count);
});

test("a payer that a waiting transaction will drain fails, and its neighbours pass", async () => {
  const [rich, drained] = [await evmMarket(evm), await evmMarket(evm, "$0.01")];
  const signer = await evm.createWallet({ gas: true });
  const calls = [await callFor(rich), await callFor(drained), await callFor(rich)];
  const { all } = await rehearser();
  expect(await all(calls)).toEqual([true, true, true]);

  await holdBlocks();
  const draining = evmFacilitator(evm, { signers: [signer] }).settle(...(await order(drained)));
  await expect.poll(() => sentCount("pending", signer)).toBe(1);
  expect(await all(calls)).toEqual([true, false, true]);
  await evm.mine();
  await draining;
  expect(await drained.earned()).toBe(CENT);
});

test("a payment cannot pass on money that its neighbour would send it", async () => {
  const [rich, broke] = [await evmMarket(evm), await evmMarket(evm, "$0.001")];
  const funding = await callFor({ ...rich, seller: { address: broke.payer } });
  expect(await (await rehearser()).all([funding, await callFor(broke)])).toEqual([true, false]);
});

test("a payment cannot pass on its neighbour's spare gas", async () => {
  const [first, second] = await callsFor(await evmMarket(evm), 2);
  const { rehearse } = await rehearser();
  expect(await Promise.all([rehearse(first, 500_000n), rehearse(second, 60_000n)])).toEqual([true, false]);
});

test.each([
  ["an error", { error: { code: -32000, message: "no pending state" } }],
  ["nothing", { result: "0x" }],
  ["no text", { result: null }],
  ["an empty list", { result: `0x${"20".padStart(64, "0")}${"0".repeat(64)}` }],
])("a node that answers the batch with %s passes none of it", async (_name, reply) => {
  const { all } = await rehearser({ fault: ({ id }, answer) => answer({ jsonrpc: "2.0", id, ...reply }) });
  expect(await all(await callsFor(await evmMarket(evm), 2))).toEqual([false, false]);
});

test("a node that does not answer is an error for each payment, and no verdict", async () => {
  const { rehearse } = await rehearser({ fault: (_call, answer) => answer("down") });
  const calls = await callsFor(await evmMarket(evm), 2);
  const outcomes = await Promise.allSettled(calls.map((call) => rehearse(call, GAS)));
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual(["NETWORK_ERROR", "NETWORK_ERROR"]);
});

test("a node that estimates on the latest block unless told otherwise does not hide a drain", async () => {
  const link = await through(async ({ id, method, params }, answer) => {
    if (method !== "eth_estimateGas" || params[1]) return;
    answer({ jsonrpc: "2.0", id, result: await node().request({ method, params: [params[0], "latest"] }) });
  });
  const drained = await evmMarket(evm, "$0.01");
  const [rival, signer] = [await evm.createWallet({ gas: true }), await evm.createWallet({ gas: true })];
  await holdBlocks();
  const draining = evmFacilitator(evm, { signers: [rival] }).settle(...(await order(drained)));
  await expect.poll(() => sentCount("pending", rival)).toBe(1);
  const facilitator = evmFacilitator(evm, { ...link, signers: [signer], confirmTimeoutMs: 1000 });
  expect((await facilitator.settle(...(await order(drained)))).success).toBe(false);
  expect(await sentCount("pending", signer)).toBe(0);
  await evm.mine();
  await draining;
});

test("a node with no pending state still settles", async () => {
  const link = await through(({ id, method, params }, answer) => {
    if (params[1] === "pending" && method !== "eth_getTransactionCount")
      answer({ jsonrpc: "2.0", id, error: { code: -32000, message: "pending block is not available" } });
  });
  const [market, facilitator] = [await evmMarket(evm), evmFacilitator(evm, link)];
  for (const _payment of [1, 2]) await facilitator.settle(...(await order(market)));
  expect(await market.earned()).toBe(2n * CENT);
});

test("a payment that runs out of time while the node is asked is not sent", async () => {
  onTestFinished(() => vi.useRealTimers());
  const link = await through(({ method }) => {
    if (method === "eth_estimateGas") vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });
  });
  const [market, signer] = [await evmMarket(evm), await evm.createWallet({ gas: true })];
  const receipt = await evmFacilitator(evm, { ...link, signers: [signer] }).settle(...(await order(market)));
  expect(receipt.errorReason).toBe("invalid_exact_evm_payload_authorization_valid_before");
  expect(await sentCount("pending", signer)).toBe(0);
});

test("a payment that someone else has sent, and that is not yet mined, is pending and then settled", async () => {
  const market = await evmMarket(evm);
  const [rival, signer] = [await evm.createWallet({ gas: true }), await evm.createWallet({ gas: true })];
  const facilitator = evmFacilitator(evm, { signers: [signer] });
  const args = [...(await order(market)), { idempotencyKey: "the seller's" }];
  expect((await facilitator.verify(...args)).isValid).toBe(true);
  await holdBlocks();
  const racing = evmFacilitator(evm, { signers: [rival] }).settle(...args);
  await expect.poll(() => sentCount("pending", rival)).toBe(1);
  expect((await facilitator.settle(...args)).errorReason).toBe("settlement_pending");
  await evm.mine();
  const { transaction } = await racing;
  expect(await facilitator.settle(...args)).toMatchObject({ success: true, transaction });
  expect([await market.earned(), await sentCount("pending", signer)]).toEqual([CENT, 0]);
});
