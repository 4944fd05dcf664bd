import { x402ExactPermit2ProxyABI, x402UptoPermit2ProxyABI } from "@x402/evm";
import {
  createWalletClient,
  domainSeparator,
  encodeAbiParameters,
  encodeFunctionData,
  getContractAddress,
  http,
  keccak256,
  maxUint256,
  pad,
  parseAbi,
  parseAbiParameters,
  parseEventLogs,
  parseSignature,
  publicActions,
  toHex,
  zeroAddress,
} from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { formatAbiItem } from "viem/utils";
import { describe, expect, test } from "vitest";
import committed from "../../packages/sandbox/src/evm/compiled.json";
import { permit2CreationCode } from "../../packages/sandbox/src/evm/permit2";
import { compile, runtimeCodes } from "../../scripts/compile-contracts.mjs";
import { useEvm } from "../support/world";

const evm = useEvm();
const contracts = compile();
const chainId = 84532;
const EXACT = { address: "0x402085c248EeA27D92E8b30b2C58ed07f9E20001", abi: contracts.ExactProxy.abi };
const UPTO = { address: "0x4020A4f3b7b90ccA423B9fabCc0CE57C6C240002", abi: contracts.UptoProxy.abi };

const as = (account = evm.facilitator) =>
  createWalletClient({ account, chain: evm.chain, transport: http(), pollingInterval: 20 }).extend(
    publicActions,
  );
const read = (contract, functionName, ...args) => as().readContract({ ...contract, functionName, args });
const struct = (fields) =>
  fields.split(",").map((field) => ({ type: field.split(" ")[0], name: field.split(" ")[1] }));

/** Resolves to the names of the contract's own events. */
async function send(account, contract, functionName, ...args) {
  const client = as(account);
  const hash = await client.writeContract({ ...contract, functionName, args });
  const { status, logs } = await client.waitForTransactionReceipt({ hash });
  expect(status).toBe("success");
  return parseEventLogs({ abi: contract.abi, logs }).map((log) => log.eventName);
}

test("the committed code is what the sources compile to", () => {
  expect(committed, "Run node scripts/compile-contracts.mjs").toEqual(runtimeCodes(contracts));
});

test("Permit2 is the real one, with this chain's domain", async () => {
  const from = "0x4e59b44847b379578588920cA78FbF26c0B4956C";
  const salt = pad("0xd3af2663da51c10215000000");
  const bytecode = await permit2CreationCode();
  expect(getContractAddress({ opcode: "CREATE2", from, salt, bytecode })).toBe(evm.permit2);

  const abi = parseAbi(["function DOMAIN_SEPARATOR() view returns (bytes32)"]);
  expect(await read({ address: evm.permit2, abi }, "DOMAIN_SEPARATOR")).toBe(
    domainSeparator({ domain: { name: "Permit2", chainId, verifyingContract: evm.permit2 } }),
  );
});

describe("tokens", () => {
  test("mints each, and nothing else", async () => {
    const { address } = await evm.createWallet();
    for (const token of [evm.usdc, ...Object.values(evm.tokens).map((token) => token.address)]) {
      await evm.mint(token.toLowerCase(), address, 0n);
      await evm.mint(token, address, 7n);
      expect(await evm.balanceOf(address, token)).toBe(7n);
    }
    await expect(evm.mint(address, address, 1n)).rejects.toThrow(/cannot mint/);
  });

  test("describes each as it describes itself", async () => {
    const { abi } = contracts.PermitToken;
    for (const { address, decimals } of Object.values(evm.tokens)) {
      expect(await read({ address, abi }, "decimals")).toBe(decimals);
    }
    const [, name, version] = await read({ address: evm.tokens.permit.address, abi }, "eip712Domain");
    expect(evm.tokens.permit.eip712).toEqual({ name, version });
    expect(Object.keys(evm.tokens.plain)).toEqual(["address", "decimals", "transferMethod"]);
  });

  test("the non-standard one returns nothing, and changes an allowance only through zero", async () => {
    const token = { address: evm.tokens.nonStandard.address, abi: contracts.NonStandardToken.abi };
    const owner = await evm.createWallet({ gas: true });
    const data = encodeFunctionData({ ...token, functionName: "transfer", args: [owner.address, 0n] });
    expect(await as().call({ to: token.address, data })).toEqual({ data: undefined });
    await send(owner, token, "approve", evm.permit2, 1n);
    await expect(send(owner, token, "approve", evm.permit2, 2n)).rejects.toThrow(/revert/);
    await send(owner, token, "approve", evm.permit2, 0n);
    await send(owner, token, "approve", evm.permit2, 2n);
  });
});

describe.each([
  ["exact", EXACT, x402ExactPermit2ProxyABI, "address to,uint256 validAfter"],
  ["upto", UPTO, x402UptoPermit2ProxyABI, "address to,address facilitator,uint256 validAfter"],
])("the %s proxy", (scheme, proxy, officialAbi, witnessFields) => {
  const settled = scheme === "upto" ? 60n : 100n;

  async function authorize(name, { approve = true, amount = 100n, used = 60n, ...change } = {}) {
    const { address: token } = evm.tokens[name];
    const [owner, seller] = await Promise.all([evm.createWallet({ gas: approve }), evm.createWallet()]);
    await evm.mint(token, owner.address, 100n);
    const erc20 = { address: token, abi: contracts.NonStandardToken.abi };
    if (approve) await send(owner, erc20, "approve", evm.permit2, maxUint256);
    const permit = { permitted: { token, amount }, nonce: 1n, deadline: maxUint256 };
    const witness = { to: seller.address, facilitator: evm.facilitator.address, validAfter: 0n, ...change };
    const signature = await owner.signTypedData({
      domain: { name: "Permit2", chainId, verifyingContract: evm.permit2 },
      primaryType: "PermitWitnessTransferFrom",
      types: {
        PermitWitnessTransferFrom: struct(
          "TokenPermissions permitted,address spender,uint256 nonce,uint256 deadline,Witness witness",
        ),
        TokenPermissions: struct("address token,uint256 amount"),
        Witness: struct(witnessFields),
      },
      message: { ...permit, spender: proxy.address, witness },
    });
    const args = [permit, ...(scheme === "upto" ? [used] : []), owner.address, witness, signature];
    return { owner, args, earned: () => evm.balanceOf(seller.address, token) };
  }

  async function signPermit(owner, value) {
    const { address, eip712 } = evm.tokens.permit;
    const signature = await owner.signTypedData({
      domain: { ...eip712, chainId, verifyingContract: address },
      primaryType: "Permit",
      types: { Permit: struct("address owner,address spender,uint256 value,uint256 nonce,uint256 deadline") },
      message: { owner: owner.address, spender: evm.permit2, value, nonce: 0n, deadline: maxUint256 },
    });
    return { value, deadline: maxUint256, ...parseSignature(signature) };
  }

  test("has everything in the official ABI", async () => {
    const signatures = (abi) => abi.map((item) => `${item.type} ${formatAbiItem(item)}`);
    expect(signatures(proxy.abi)).toEqual(expect.arrayContaining(signatures(officialAbi)));
    expect(await read(proxy, "PERMIT2")).toBe(evm.permit2);
  });

  test.each(["permit", "plain", "nonStandard"])("settles the %s token once", async (name) => {
    const { args, earned } = await authorize(name);
    expect(await send(evm.facilitator, proxy, "settle", ...args)).toEqual(["Settled"]);
    const abi = [...proxy.abi, ...parseAbi(["error InvalidNonce()"])];
    await expect(send(evm.facilitator, { ...proxy, abi }, "settle", ...args)).rejects.toThrow(/InvalidNonce/);
    expect(await earned()).toBe(settled);
  });

  test("settles with a permit for an owner who has no gas", async () => {
    const { owner, args, earned } = await authorize("permit", { approve: false });
    const settle = async (value) =>
      send(evm.facilitator, proxy, "settleWithPermit", await signPermit(owner, value), ...args);
    await expect(settle(101n)).rejects.toThrow(/Permit2612AmountMismatch/);
    expect(await settle(100n)).toEqual(["SettledWithPermit"]);
    expect(await earned()).toBe(settled);
  });

  test.each([
    ["permit", "EIP2612PermitFailedWithReason"],
    ["plain", "EIP2612PermitFailedWithData"],
  ])("outlives a permit that the %s token refuses", async (name, event) => {
    const { args } = await authorize(name);
    const permit = await signPermit(evm.buyer, 100n);
    expect(await send(evm.facilitator, proxy, "settleWithPermit", permit, ...args)).toEqual([
      event,
      "SettledWithPermit",
    ]);
  });

  test.each([
    ["InvalidAmount", { amount: 0n, used: 0n }],
    ["InvalidDestination", { to: zeroAddress }],
    ["PaymentTooEarly", { validAfter: maxUint256 }],
    ...(scheme === "upto"
      ? [
          ["AmountExceedsPermitted", { used: 101n }],
          ["UnauthorizedFacilitator", { facilitator: zeroAddress }],
        ]
      : []),
  ])("reverts with %s", async (error, change) => {
    const { args } = await authorize("plain", change);
    await expect(send(evm.facilitator, proxy, "settle", ...args)).rejects.toThrow(`${error}()`);
  });
});

describe("the EVVM core", () => {
  const core = () => ({ address: evm.evvm.coreContractAddress, abi: contracts.EvvmCore.abi });
  const AMOUNT = 10n ** 15n;

  async function sign(payer, change) {
    const { to, sender, origin, nonce, isAsync } = {
      to: evm.seller.address,
      sender: zeroAddress,
      origin: zeroAddress,
      nonce: 42n,
      isAsync: true,
      ...change,
    };
    const action = [to, "", zeroAddress, AMOUNT, 0n];
    const types = parseAbiParameters("string, address, string, address, uint256, uint256");
    const hash = keccak256(encodeAbiParameters(types, ["pay", ...action]));
    const message = [evm.evvm.evvmId, sender, hash, origin, nonce, isAsync].join().toLowerCase();
    const signature = await payer.signMessage({ message });
    return {
      message,
      signature,
      args: [payer.address, ...action, sender, origin, nonce, isAsync, signature],
    };
  }

  const pay = async (payer, change) =>
    send(evm.facilitator, core(), "pay", ...(await sign(payer, change)).args);

  async function funded() {
    const payer = await evm.createWallet();
    await evm.evvm.mint(zeroAddress, payer.address, 2n * AMOUNT);
    return payer;
  }

  test("executes, once, a payment as @evvm/evvm-js 0.1.33 signs it", async () => {
    const payer = privateKeyToAccount(keccak256(toHex("tollway evvm vector")));
    const to = "0x209693Bc6afc0C5328bA36FaF03C514EF312287C";
    expect(await sign(payer, { to })).toMatchObject({
      message:
        "1,0x0000000000000000000000000000000000000000,0x4ee2b338312985eb0cb1cdacc3c27001c41e95f917cb84064e01f19e39f76972,0x0000000000000000000000000000000000000000,42,true",
      signature:
        "0x930e563c1a404e42dbab5289bdd77704557c0c331b7af3b7fa6d82e71ef5247b0457772b6c292c2bf9655a22506828508daa2afd4e87f393ecc60680e93eabf41c",
    });
    await expect(pay(payer, { to })).rejects.toThrow(/InsufficientBalance/);
    await evm.evvm.mint(zeroAddress, payer.address, 2n * AMOUNT);
    await pay(payer, { to });
    await expect(pay(payer, { to })).rejects.toThrow(/AsyncNonceAlreadyUsed/);
    expect([
      await evm.evvm.balanceOf(to, zeroAddress),
      await evm.evvm.balanceOf(payer.address, zeroAddress),
      await read(core(), "getIfUsedAsyncNonce", payer.address, 42n),
      await read(core(), "getEvvmID"),
    ]).toEqual([AMOUNT, AMOUNT, true, 1n]);
  });

  test("takes sync nonces in order", async () => {
    const payer = await funded();
    await expect(pay(payer, { isAsync: false, nonce: 1n })).rejects.toThrow(/SyncNonceMismatch/);
    await pay(payer, { isAsync: false, nonce: 0n });
    await pay(payer, { isAsync: false, nonce: 1n });
    expect(await read(core(), "getNextCurrentSyncNonce", payer.address)).toBe(2n);
  });

  test("holds a payment to its executors and its signer", async () => {
    const payer = await funded();
    await expect(pay(payer, { sender: payer.address })).rejects.toThrow(/SenderMismatch/);
    await expect(pay(payer, { origin: payer.address })).rejects.toThrow(/OriginMismatch/);
    await expect(pay({ ...evm.buyer, address: payer.address })).rejects.toThrow(/InvalidSignature/);
    await pay(payer, { sender: evm.facilitator.address, nonce: maxUint256 });
    await pay(payer, { origin: evm.facilitator.address });
  });
});
