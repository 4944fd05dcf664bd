export { type SvmChainOptions, svmChain } from "./svm-chain";
