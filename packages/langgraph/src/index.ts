export { fetchWithPaymentNode, paymentNode } from "./keypair-nodes";
export { createPaymentNodes, type PaymentNodes } from "./nodes";
export type { PaymentNodesOptions, PaymentToolOptions } from "./options";
export { checkPaymentCompleted, checkPaymentRequired, PaymentState } from "./state";
export { createPaymentTool } from "./tool";
