// For Tollway's paywall. Not public API: any release may change it.
export { type Desk, deskOf, type OwnQuota } from "./desk";
export { DOLLAR_DECIMALS, formatDollars, readDollars } from "./dollars";
export { readFreeQuota, type Taken, UNLIMITED } from "./spend/windows";
