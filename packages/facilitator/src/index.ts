export {
  createFacilitator,
  type FacilitatorOptions,
  type LocalFacilitator,
  type SettleRequest,
} from "./facilitator";
export { createHandler, type HandlerOptions, type SellerAccess } from "./handler";
export type { Health } from "./health";
export type { FacilitatorHookContext, FacilitatorHooks } from "./hooks";
export type { SettlementStatus } from "./status";
