import { readFileSync } from "node:fs";
import { evmWallet } from "@tollway/evm/client";
import solc from "solc";
import { createWalletClient, encodeFunctionData, http, publicActions, serializeErc6492Signature } from "viem";
import { beforeAll, expect, test } from "vitest";
import { evmTools } from "../support/evm-tools";
import { CENT, evmFacilitator, evmMarket, useEvm } from "../support/world";

const evm = useEvm();
const { node, order, sentCount } = evmTools(evm);
const contracts = {};
let deployer;

beforeAll(async () => {
  const content = readFileSync(new URL("../support/Wallets.sol", import.meta.url), "utf8");
  const settings = {
    optimizer: { enabled: true },
    evmVersion: "prague",
    outputSelection: { "*": { "*": ["abi", "evm.bytecode.object"] } },
  };
  const compiled = JSON.parse(
    solc.compile(JSON.stringify({ language: "Solidity", sources: { wallets: { content } }, settings })),
  ).contracts.wallets;
  const account = await evm.createWallet({ gas: true });
  deployer = createWalletClient({ account, chain: evm.chain, transport: http(), pollingInterval: 20 }).extend(
    publicActions,
  );
  for (const name of ["Factory", "Delegate"]) {
    const { abi, evm: output } = compiled[name];
    const { contractAddress } = await mined(
      deployer.deployContract({ abi, bytecode: `0x${output.bytecode.object}` }),
    );
    contracts[name] = { abi, address: contractAddress };
  }
});

const mined = async (sending) => deployer.waitForTransactionReceipt({ hash: await sending });

/** A funded wallet of the factory's, which signs as a viem smart account would. */
async function smartWallet({ deployed, tag = "01", signer }) {
  const market = await evmMarket(evm);
  const call = { ...contracts.Factory, functionName: "deploy", args: [market.payer] };
  const { result: address } = await deployer.simulateContract(call);
  if (deployed) await mined(deployer.writeContract(call));
  await evm.callUsdcAsOwner("mint", address, 100n * CENT);
  async function signTypedData(typedData) {
    const signature = `0x${tag}${(await (signer ?? market.buyer).signTypedData(typedData)).slice(2)}`;
    return deployed
      ? signature
      : serializeErc6492Signature({ address: call.address, data: encodeFunctionData(call), signature });
  }
  return { ...market, address, wallet: evmWallet({ address, signTypedData }) };
}

const trusting = () => evmFacilitator(evm, { walletFactories: [contracts.Factory.address] });

test("an ERC-1271 wallet pays, and never shares a transaction", async () => {
  const s = await smartWallet({ deployed: true });
  const all = [await order(s), await order(s)];
  expect(await s.facilitator.verify(...all[0])).toEqual({ isValid: true, payer: s.address });
  const [first, second] = await Promise.all(all.map((args) => s.facilitator.settle(...args)));
  expect(first.transaction).not.toBe(second.transaction);
  expect([await s.earned(), await evm.balanceOf(s.address)]).toEqual([2n * CENT, 98n * CENT]);
});

test("an ERC-6492 wallet is deployed through a listed factory by its first payment, and not by verify", async () => {
  const s = await smartWallet({ deployed: false });
  const facilitator = trusting();
  const [first, second] = [await order(s), await order(s)];
  expect((await facilitator.verify(...first)).isValid).toBe(true);
  expect(await node().getCode(s)).toBeUndefined();
  for (const args of [first, second]) expect((await facilitator.settle(...args)).success).toBe(true);
  expect(await node().getCode(s)).toBeDefined();
  expect(await s.earned()).toBe(2n * CENT);
});

test("an EIP-7702 account pays", async () => {
  const s = await evmMarket(evm);
  const authorization = await deployer.signAuthorization({
    account: s.buyer,
    contractAddress: contracts.Delegate.address,
  });
  await mined(deployer.sendTransaction({ authorizationList: [authorization], to: s.seller.address }));
  expect(await node().getCode(s.buyer)).toMatch(/^0xef0100/);
  expect((await s.facilitator.settle(...(await order(s)))).success).toBe(true);
  expect(await s.earned()).toBe(CENT);
});

test.each([
  ["an unlisted factory", { deployed: false }, () => evmFacilitator(evm), "eip6492_factory_not_allowed"],
  ["a stranger's signature", { deployed: true, signer: true }, trusting, "invalid_exact_evm_signature"],
  [
    "a stranger's signature on an undeployed wallet",
    { deployed: false, signer: true },
    trusting,
    "invalid_exact_evm_transaction_simulation_failed",
  ],
  [
    "a wallet that burns gas",
    { deployed: true, tag: "ff" },
    trusting,
    expect.stringMatching(/signature|simulation_failed/),
  ],
])("%s is refused, and costs nothing", async (_what, options, build, errorReason) => {
  const s = await smartWallet({ ...options, signer: options.signer && evm.buyer });
  const before = await sentCount();
  expect(await build().settle(...(await order(s)))).toMatchObject({ success: false, errorReason });
  expect(await sentCount()).toBe(before);
});
