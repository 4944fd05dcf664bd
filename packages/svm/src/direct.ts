export { defaultRpcUrl } from "./chain/cluster";
export { createProcessor, type Processor, type ProcessorOptions } from "./direct/processor";
