import { Server } from "node:net";
import { describe, expect, test, vi } from "vitest";
import { evmTools } from "../../../tests/support/evm-tools";
import { deferred } from "../../../tests/support/http";
import { CENT, evmFacilitator, evmMarket, useEvm } from "../../../tests/support/world";
import { createHandler } from "./index";
import { serve } from "./node";

const evm = useEvm();
const { node, order, sentCount, through } = evmTools(evm);

describe("limits on what is settled", () => {
  test.each([
    ["payee_not_allowed", () => ({ payees: [evm.seller.address] })],
    ["asset_not_allowed", () => ({ assets: ["USDT", evm.seller.address] })],
    ["amount_below_minimum", () => ({ minAmount: "$0.010001" })],
    ["amount_below_minimum", () => ({}), { offer: { amount: 0n } }],
  ])("%s, on both routes and at no cost", async (reason, policy, change) => {
    const facilitator = evmFacilitator(evm, {}, policy());
    const [args, before] = [await order(await evmMarket(evm), change), await sentCount()];
    expect([
      (await facilitator.verify(...args)).invalidReason,
      (await facilitator.settle(...args)).errorReason,
    ]).toEqual([reason, reason]);
    expect(await sentCount()).toBe(before);
  });

  test("what is listed goes through, however it is written", async () => {
    const market = await evmMarket(evm);
    for (const asset of ["usdc", evm.usdc.toLowerCase(), `base-sepolia/${evm.usdc}`]) {
      await evmFacilitator(
        evm,
        {},
        { payees: [market.seller.address.toLowerCase()], assets: [asset], minAmount: "$0.01" },
      ).settle(...(await order(market)));
    }
    expect(await market.earned()).toBe(3n * CENT);
  });

  test.each([
    [{ payees: [] }, /at least one/],
    [{ payees: ["0x12"] }, /Payee 1 is not an address/],
    [{ assets: ["USDX"] }, /Asset 1 is not a known symbol/],
    [{ assets: ["base/USDC"] }, /not one of the chains/],
  ])("%j fails at start-up", (policy, message) =>
    expect(() => evmFacilitator(evm, {}, policy)).toThrow(message),
  );
});

describe("checks", () => {
  test("pass on a sound chain, and only warn of a fallback node or one key that is out", async () => {
    const onError = vi.fn();
    const rpcUrl = [evm.rpcUrl, (await through(() => "lose request")).rpcUrl];
    await evmFacilitator(
      evm,
      { rpcUrl, signers: [evm.facilitator, evm.buyer] },
      { hooks: { onError } },
    ).check();
    expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
      expect.stringContaining("RPC node 2 did not answer"),
      expect.stringContaining(`${evm.buyer.address} cannot pay`),
    ]);
  });

  test("name a wrong chain, a wrong domain, a missing token and an empty key", async () => {
    const failure = (chain, policy) =>
      evmFacilitator(evm, chain, policy)
        .check()
        .catch(({ message }) => message);
    const elsewhere = await through(
      ({ id, method }, reply) => method === "eth_chainId" && reply({ id, result: "0x1" }),
    );
    expect(await failure({ ...elsewhere, rpcUrl: [evm.rpcUrl, elsewhere.rpcUrl] })).toContain(
      "base-sepolia: RPC node 2 is on chain 1, not 84532. Correct its URL",
    );

    const otherDomain = await through(
      ({ id, params }, reply) =>
        params[0]?.data === "0x3644e515" && reply({ id, result: `0x${"1".repeat(64)}` }),
    );
    expect(await failure(otherDomain)).toContain(
      'does not sign under the EIP-712 name "USDC" and version "2"',
    );

    const plain = `0x${"7".repeat(40)}`;
    await node().setCode({ address: plain, bytecode: "0x00" });
    expect(await failure({ signers: [evm.buyer] }, { assets: [evm.seller.address, plain] })).toMatch(
      /is not deployed.*\n.*does not implement EIP-3009.*\n.*cannot pay for one payment. Send it/,
    );
  });
});

describe("the service's guards", () => {
  const post = (body = "{}") =>
    new Request("http://facilitator.test/verify", { method: "POST", body, duplex: "half" });

  test("only `true` authenticates, a throw denies, and the probes stay open", async () => {
    const authenticate = vi
      .fn()
      .mockReturnValueOnce(false)
      .mockReturnValueOnce("yes")
      .mockRejectedValueOnce(new Error("down"))
      .mockReturnValue(true);
    const handle = createHandler(evmFacilitator(evm), { authenticate });
    const statuses = [];
    for (const path of ["health", "ready", "supported", "supported", "supported", "supported"])
      statuses.push((await handle(new Request(`http://facilitator.test/${path}`))).status);
    expect(statuses).toEqual([200, 200, 401, 401, 500, 200]);
  });

  test("/ready is 503 when no key can pay", async () => {
    expect(
      (
        await createHandler(evmFacilitator(evm, { signers: [evm.buyer] }))(
          new Request("http://facilitator.test/ready"),
        )
      ).status,
    ).toBe(503);
  });

  test("a full queue refuses at once, and frees up again", async () => {
    const handle = createHandler(evmFacilitator(evm), { maxRequests: 1 });
    const [reading, gate] = [deferred(), deferred()];
    const slow = handle(
      post(
        new ReadableStream(
          { pull: (controller) => reading.resolve() ?? gate.promise.then(() => controller.close()) },
          { highWaterMark: 0 },
        ),
      ),
    );
    await reading.promise;
    const refused = await handle(post());
    expect([refused.status, refused.headers.get("retry-after")]).toEqual([503, "1"]);
    gate.resolve();
    await slow;
    expect((await handle(post())).status).toBe(400);
  });

  test("it will not listen beyond loopback unguarded", async () => {
    for (const host of ["0.0.0.0", "::", "127.example.com"]) {
      await expect(serve(evmFacilitator(evm), { host, port: 0 })).rejects.toThrow(
        /could spend the facilitator's gas. Require authentication/,
      );
    }
  });

  test.each([
    [{ public: true }, false],
    [{ authenticate: () => false }, false],
    [{}, true],
  ])("%j or a payee list gets it past that guard", async (options, hasList) => {
    // The listen call is stopped, so that no test is reachable from outside.
    const listen = vi.spyOn(Server.prototype, "listen").mockImplementationOnce(() => {
      throw new Error("stopped");
    });
    const facilitator = evmFacilitator(evm, {}, { payees: hasList ? [evm.seller.address] : undefined });
    await expect(serve(facilitator, { host: "0.0.0.0", port: 0, ...options })).rejects.toThrow(
      /Cannot listen/,
    );
    listen.mockRestore();
  });
});
