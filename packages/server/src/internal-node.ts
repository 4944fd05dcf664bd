// For Tollway's adapters on Node's own request and response. Not public API: any release may change it.
export { presentedKey } from "./access/caller";
export { openAiReply } from "./error-format";
export { toHeaderList, toNodeHeaders } from "./node/headers";
export { nodeIncoming } from "./node/incoming";
export { holdResponseFor, sendReply } from "./node/serve";
export { jsonReply } from "./reply";
export { createAddressResolver } from "./request/proxies";
export { createUrlResolver } from "./request/public-url";
export { isWithin, matchesExactly, type Pattern, parsePattern } from "./table/pattern";
export { fold, originForm, readingsOf } from "./table/readings";
