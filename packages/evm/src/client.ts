export { type EvmSigner, type EvmWalletOptions, evmWallet } from "./wallet";
