export type { EvvmInstance } from "./evvm/client";
export type { EvmSchemeName } from "./scheme-names";
export { approve } from "./wallet/approve";
export type { EvmSigner } from "./wallet/session";
export { type EvmWalletOptions, evmWallet } from "./wallet/wallet";
