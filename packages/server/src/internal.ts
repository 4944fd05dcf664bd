// For Tollway's own adapters. Not public API: any release may change it.
export { toFacilitator } from "./facilitator/remote";
export { type Admit, type Answerer, createGate, type PaywallBase } from "./gate";
export { createLedger } from "./ledger/ledger";
export type { CheckoutDocument, CheckoutOrder } from "./options";
export { type Admitted, handlerFields } from "./payment/admit";
export type { Sale } from "./payment/sale";
export { type Answer, MAX_STORED_BYTES } from "./payment/stored-response";
export { overlayHeaders, type Reply } from "./reply";
export type { Incoming } from "./request/incoming";
export { belowMounts, pathOf } from "./table/readings";
export { peekRequest, webIncoming } from "./web/incoming";
export { keepingBody } from "./web/keep-body";
export { outliving } from "./web/linger";
export { respond, send, toResponse } from "./web/respond";
