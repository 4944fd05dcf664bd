// For Tollway's paywall. Not public API: any release may change it.
export { type Desk, deskOf } from "./desk";
export { DOLLAR_DECIMALS, formatDollars, readDollars } from "./dollars";
export type { Taken } from "./spend/windows";
