import { assertKnownOptions } from "@tollway/core/internal/config";
import { type EvmSandbox, type EvmSandboxOptions, startEvmSandbox } from "./evm/sandbox";
import { type SvmSandbox, type SvmSandboxOptions, startSvmSandbox } from "./svm/sandbox";

export interface SandboxOptions {
  evm?: EvmSandboxOptions;
  svm?: SvmSandboxOptions;
}

export interface Sandbox {
  evm: EvmSandbox;
  svm: SvmSandbox;
  /** Stops every chain and waits until it has gone. */
  stop(): Promise<void>;
}

/**
 * Starts local chains on free loopback ports, with USDC and funded wallets.
 *
 * @example
 * const { evm, svm, stop } = await startSandbox();
 * await evm.balanceOf(evm.buyer.address); // 1000000000n
 * await svm.balanceOf(svm.buyer.publicKey); // 1000000000n
 * await stop();
 */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  assertKnownOptions("startSandbox", options, ["evm", "svm"]);
  const svm = await startSvmSandbox(options.svm);
  try {
    const evm = await startEvmSandbox(options.evm);
    return { evm, svm, stop: async () => void (await Promise.all([evm.stop(), svm.stop()])) };
  } catch (error) {
    await svm.stop();
    throw error;
  }
}
