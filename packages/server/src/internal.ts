// For Tollway's own adapters. Not public API: any release may change it.
export { type Admit, createGate, type PaywallBase } from "./gate";
export { overlayHeaders } from "./reply";
export type { Incoming } from "./request/incoming";
export { peekRequest, webIncoming } from "./web/incoming";
export { keepingBody } from "./web/keep-body";
export { respond } from "./web/respond";
