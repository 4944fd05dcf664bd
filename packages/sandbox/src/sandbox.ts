import { assertKnownOptions } from "@tollway/core/internal";
import { type EvmSandbox, type EvmSandboxOptions, startEvmSandbox } from "./evm/sandbox";

export interface SandboxOptions {
  evm?: EvmSandboxOptions;
}

export interface Sandbox {
  evm: EvmSandbox;
  /** Stops every chain and waits until it has gone. */
  stop(): Promise<void>;
}

/**
 * Starts local chains on free loopback ports, with USDC and funded wallets.
 *
 * @example
 * const { evm, stop } = await startSandbox();
 * await evm.balanceOf(evm.buyer.address); // 1000000000n
 * await stop();
 */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  assertKnownOptions("startSandbox", options, ["evm"]);
  const evm = await startEvmSandbox(options.evm);
  return { evm, stop: evm.stop };
}
