// For Tollway's paywall. Not public API: any release may change it.

export { administer } from "./admin";
export { DOLLAR_DECIMALS, formatDollars, readDollars } from "./dollars";
export { type KeyService, keyServiceOf, type OwnQuota } from "./key-service";
export { readFreeQuota, type Taken, UNLIMITED } from "./spend/windows";
