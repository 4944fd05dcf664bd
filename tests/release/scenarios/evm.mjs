// An EVM transaction that has its nonce and is in the journal, and that never reached the node.
import { privateKeyToAccount } from "viem/accounts";
import { hashOf, LEASE_MS, listen, USDC } from "../market.mjs";
import { requestFor } from "./journal.mjs";

export const [signer, buyer] = ["signer", "buyer"].map((name) => privateKeyToAccount(hashOf(name)));

/** A new local chain, in the same state each time. */
export async function openChain(world) {
  const evm = await world.tollway.startEvmSandbox();
  world.atEnd(() => evm.stop());
  const post = (body) =>
    fetch(evm.rpcUrl, { method: "POST", headers: { "content-type": "application/json" }, body });
  const rpc = (method, ...params) => post(JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }));
  await rpc("anvil_setBalance", signer.address, "0xde0b6b3a7640000");
  await evm.mint(USDC, buyer.address, 1_000_000n);
  await rpc("evm_setTime", Math.floor(Date.now() / 1000));
  await rpc("anvil_setNextBlockBaseFeePerGas", "0x3b9aca00");
  await evm.mine();
  function openFacilitator(options) {
    const chain = world.tollway.evmChain({
      network: evm.network,
      rpcUrl: evm.rpcUrl,
      signers: [signer],
      ...options,
    });
    return world.own(
      world.tollway.createFacilitator({ chains: [chain], store: world.store, leaseMs: LEASE_MS }),
    );
  }
  return { evm, post, openFacilitator };
}

export async function signedRequest(name) {
  const request = requestFor(name);
  const { payload } = request[0];
  payload.authorization.from = buyer.address;
  const fields = {
    from: "address",
    to: "address",
    value: "uint256",
    validAfter: "uint256",
    validBefore: "uint256",
    nonce: "bytes32",
  };
  payload.signature = await buyer.signTypedData({
    domain: { name: "USDC", version: "2", chainId: 84532, verifyingContract: USDC },
    types: { TransferWithAuthorization: Object.entries(fields).map(([name, type]) => ({ name, type })) },
    primaryType: "TransferWithAuthorization",
    message: payload.authorization,
  });
  return request;
}

export async function record(world) {
  const { post, openFacilitator } = await openChain(world);
  const port = await listen(world, async (request) => {
    const body = await request.text();
    if (body.includes("eth_sendRawTransaction")) return new Response(null, { status: 502 });
    return Response.json(await (await post(body)).json());
  });
  const facilitator = openFacilitator({ rpcUrl: `http://127.0.0.1:${port}`, confirmTimeoutMs: 100 });
  const request = await signedRequest("stranded");
  return { request, receipt: await facilitator.settle(...request, { idempotencyKey: "stranded" }) };
}
