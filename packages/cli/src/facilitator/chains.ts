import { type Chain, ConfigurationError } from "@tollway/core";
import { explain } from "@tollway/core/internal/data";
import { type EvmChainOptions, evmChain } from "@tollway/evm/facilitator";
import type { SvmChainOptions } from "@tollway/svm/facilitator";
import { readEvmKeys, readSolanaKeys } from "../input/keys";
import { assertInSandbox, isSandboxKey } from "../sandbox/marked-keys";
import type { ChainSettings, Settings } from "./settings";

export function buildChains(settings: Settings, remember: (secret: string) => void): Promise<Chain[]> {
  const { evmKeys, solanaKeys } = settings;

  async function build({ network, family, options }: ChainSettings): Promise<Chain> {
    const naming = (make: () => Chain): Chain => explain(ConfigurationError, `${network.name}:`, make);
    const noKey = (variable: string): ConfigurationError =>
      new ConfigurationError(`${network.name} has no key to pay fees with.`, {
        hint: `Set ${variable} to a key, or to the path of a file that holds one.`,
      });
    for (const url of [options.rpcUrl ?? []].flat()) remember(url);

    if (family === "evm") {
      if (!evmKeys) throw noKey("TOLLWAY_EVM_KEYS");
      const signers = readEvmKeys(evmKeys, remember);
      if (signers.some(isSandboxKey)) assertInSandbox(evmKeys, network, options.rpcUrl);
      return naming(() =>
        evmChain({ ...(options as Partial<EvmChainOptions>), network: network.id, signers }),
      );
    }
    if (!solanaKeys && !options.direct) throw noKey("TOLLWAY_SOLANA_KEYS");
    const signers = solanaKeys ? await readSolanaKeys(solanaKeys, remember) : [];
    if (solanaKeys && signers.some(isSandboxKey)) assertInSandbox(solanaKeys, network, options.rpcUrl);
    const { svmChain } = await import("@tollway/svm/facilitator");
    return naming(() => svmChain({ ...(options as Partial<SvmChainOptions>), network: network.id, signers }));
  }

  return Promise.all(settings.chains.map(build));
}
