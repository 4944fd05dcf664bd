export { decodeHeader, encodeHeader, fromBase64, toBase64 } from "../data/base64";
export {
  type BodyPrefix,
  bodyPrefix,
  concatBytes,
  discard,
  randomHex,
  readPrefix,
  toHex,
} from "../data/bytes";
export { digest } from "../data/digest";
export { canonicalJson, isObject, quote } from "../data/json";
export { limits } from "../data/limits";
export { parseJson } from "../data/parse-json";
export { remembering } from "../data/remembering";
export { explain, MAX_UINT256, objectSchema, optional, parse, uintSchema } from "../data/schema";
