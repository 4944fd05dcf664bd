export {
  createFacilitator,
  type FacilitatorOptions,
  type LocalFacilitator,
  type SettleRequest,
} from "./facilitator";
export { createHandler } from "./handler";
export type { Health } from "./health";
export type { FacilitatorHookContext, FacilitatorHooks } from "./hooks";
export type { HandlerOptions, SellerAccess } from "./routes";
export type { SettlementStatus } from "./status";
