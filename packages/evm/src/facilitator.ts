export { type EvmChainOptions, evmChain } from "./chain/evm-chain";
