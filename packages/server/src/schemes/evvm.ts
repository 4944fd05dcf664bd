import { ConfigurationError, getNetwork } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { checkAddress } from "@tollway/core/internal/networks";
import type { EvvmOptions } from "../options";
import { exact } from "./exact";
import { isEvm, type Scheme } from "./scheme";

export const evvm: Scheme = {
  ...exact,
  worksOn: isEvm,
  // The offer is in the header twice.
  addedLength: () => 450,
  offer: (offer, { route }) => ({ ...offer, extra: { ...route.evvm } }),
};

export function readEvvm(
  options: EvvmOptions | undefined,
  isOffered: boolean,
  networks: readonly string[],
): EvvmOptions | undefined {
  if (!options && !isOffered) return undefined;
  const [network, ...others] = networks.filter(isEvm);
  if (!options || !isOffered || !network || others.length > 0) {
    throw new ConfigurationError("EVVM needs its scheme, its core contract, and one EVM network.", {
      hint: 'Give the route schemes: ["evvm"], evvm: { coreContractAddress, evvmId } and networks: [name].',
    });
  }
  assertKnownOptions("evvm", options, ["coreContractAddress", "evvmId"]);
  return {
    coreContractAddress: checkAddress(
      "coreContractAddress",
      options.coreContractAddress,
      getNetwork(network),
    ),
    evvmId: wholeNumber("evvmId", options.evvmId, 0, Number.MAX_SAFE_INTEGER),
  };
}
