export type { TokenCacheStats } from "./tokens/cache";
export type { DetectedToken, TokenMethod } from "./tokens/detect";
export {
  createTokenDetector,
  type TokenDetector,
  type TokenDetectorOptions,
  type WarmUpResult,
} from "./tokens/detector";
export type { TokenPrice } from "./tokens/price";
