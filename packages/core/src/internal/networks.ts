export { canonicalAddress, isEvmAddress, NATIVE_COIN, PERMIT2, sameAddress } from "../networks/address";
export { assetAt } from "../networks/assets";
export { checkAddress, checksummed } from "../networks/check-address";
export { findNetwork, networkId, networkName } from "../networks/networks";
