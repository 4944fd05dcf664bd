export { createFacilitator, type FacilitatorOptions } from "./facilitator";
export { createHandler } from "./handler";
export type { FacilitatorHookContext, FacilitatorHooks } from "./hooks";
