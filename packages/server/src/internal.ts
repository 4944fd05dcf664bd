// For Tollway's own adapters. Not public API: any release may change it.
export { toFacilitator } from "./facilitator/remote";
export { createGate, type PaywallBase } from "./gate";
export {
  type Admission,
  type Admit,
  type Admitted,
  type Answer,
  type Answerer,
  type Grant,
  handlerFields,
} from "./grant";
export { createLedger } from "./ledger/ledger";
export type { CheckoutDocument, CheckoutOrder } from "./options";
export { MAX_STORED_BYTES, retireResponse } from "./payment/stored-response";
export { overlayHeaders, type Reply } from "./reply";
export type { Incoming } from "./request/incoming";
export { belowMounts, type MountedPath, toTargets } from "./table/mounts";
export { matchesExactly, parsePattern } from "./table/pattern";
export { fold, pathOf } from "./table/readings";
export { despiteEtags } from "./web/etags";
export { peekRequest, webIncoming } from "./web/incoming";
export { keepingBody } from "./web/keep-body";
export { lingering, outliving } from "./web/linger";
export { respond, send, toResponse } from "./web/respond";
