export { allowedBefore, countFrom } from "../store/counters";
export { guardedStore } from "../store/guarded";
export { acquireLease, type Lease } from "../store/lease";
export { type RawRedis, rawRedis } from "../store/raw-redis";
export { isConflict, loadRecord, parseRecord, paymentInProgress, type StoredRecord } from "../store/record";
export { FOREVER_MS } from "../store/store";
export { createWorkQueue, idOfMember, type NextStep, timedMember, type WorkQueue } from "../store/work-queue";
