export { createFacilitator, type FacilitatorOptions, type LocalFacilitator } from "./facilitator";
export { createHandler } from "./handler";
export type { FacilitatorHookContext, FacilitatorHooks } from "./hooks";
export type { SettlementStatus } from "./status";
