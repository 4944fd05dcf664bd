// For Tollway's adapters on Node's own request and response. Not public API: any release may change it.
export { toHeaderList, toNodeHeaders } from "./node/headers";
export { nodeIncoming } from "./node/incoming";
export { holdForSale, sendReply } from "./node/serve";
