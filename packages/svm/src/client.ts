export type { SvmSigner } from "./signer";
export { type SvmWalletOptions, svmWallet } from "./wallet";
