export type { SandboxEvvm } from "./evm/evvm";
export {
  type EvmSandbox,
  type EvmSandboxOptions,
  type EvmSandboxWallet,
  type Mining,
  startEvmSandbox,
} from "./evm/sandbox";
export type { SandboxToken, SandboxTokens } from "./evm/tokens";
export { type Sandbox, type SandboxOptions, startSandbox } from "./sandbox";
export { type SvmSandbox, type SvmSandboxOptions, startSvmSandbox } from "./svm/sandbox";
