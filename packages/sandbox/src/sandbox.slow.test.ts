import { createPublicClient, http, parseAbi } from "viem";
import { expect, onTestFinished, test } from "vitest";
import { startSandbox } from "./index";

test("sandboxes run side by side with real USDC and funded wallets, and stop cleanly", async () => {
  const exitListeners = process.listenerCount("exit");
  const sandboxes = await Promise.all([startSandbox(), startSandbox()]);
  const stopAll = () => Promise.all(sandboxes.map(({ stop }) => stop()));
  onTestFinished(stopAll);
  const [{ evm }, other] = sandboxes;
  expect(evm.rpcUrl).not.toBe(other.evm.rpcUrl);

  const client = createPublicClient({ transport: http(evm.rpcUrl) });
  const abi = parseAbi(["function version() view returns (string)"]);
  expect([
    await client.getChainId(),
    await client.readContract({ address: evm.usdc, abi, functionName: "version" }),
  ]).toEqual([84532, "2"]);
  expect([await evm.balanceOf(evm.buyer.address), await client.getBalance(evm.buyer)]).toEqual([
    1_000_000_000n,
    0n,
  ]);
  expect(await client.getBalance(evm.facilitator)).toBeGreaterThan(0n);
  await expect(startSandbox({ evm: { port: Number(new URL(evm.rpcUrl).port) } })).rejects.toThrow(
    /anvil did not start/,
  );

  await stopAll();
  await expect(fetch(evm.rpcUrl)).rejects.toThrow();
  expect(process.listenerCount("exit")).toBe(exitListeners);
});
