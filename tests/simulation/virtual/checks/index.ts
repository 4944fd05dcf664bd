import type { Call } from "../facts";
import { EXCUSES } from "./causes";
import {
  followUpNeverCharges,
  noChargeWithoutAnswer,
  noContentUnpaid,
  notChargedIsTrue,
  notChargedTwice,
} from "./charging";
import {
  chargedBuyerIsServed,
  nothingAfterClosing,
  onlookerGetsNothing,
  storedBeforeSettlement,
} from "./delivery";
import type { Evidence } from "./evidence";
import { boundedReruns, neverAfterStored, neverTwiceAtOnce } from "./handlers";
import {
  ledgerAgreesWithChain,
  ledgerAgreesWithDelivery,
  partialIsTrue,
  sellerHearsOfUnresolved,
} from "./ledger";
import { chargedWhatWasUsed, maximumsFitBalance } from "./metering";
import { noErrorEscapes, noLeaseIsLeaked, successIsReportedOnce } from "./services";
import {
  closeWaitsForSettlements,
  nothingDearerIsRun,
  nothingExpiredIsServedFirst,
  unpaidRunsAreBounded,
} from "./work";

/** Calls `breach` for each case in which a promise did not hold, with its cause if that is known. */
export type Check = (
  evidence: Evidence,
  breach: (about: { call?: Call }, what: string, cause?: string) => void,
) => void;

export interface Breach {
  call: number | undefined;
  /** What happened, and why. */
  name: string;
  isExcused: boolean;
}

const CHECKS: Check[] = [
  notChargedTwice,
  noContentUnpaid,
  noChargeWithoutAnswer,
  followUpNeverCharges,
  notChargedIsTrue,
  neverTwiceAtOnce,
  neverAfterStored,
  boundedReruns,
  chargedBuyerIsServed,
  storedBeforeSettlement,
  onlookerGetsNothing,
  nothingAfterClosing,
  ledgerAgreesWithChain,
  ledgerAgreesWithDelivery,
  partialIsTrue,
  sellerHearsOfUnresolved,
  chargedWhatWasUsed,
  maximumsFitBalance,
  unpaidRunsAreBounded,
  nothingDearerIsRun,
  nothingExpiredIsServedFirst,
  closeWaitsForSettlements,
  successIsReportedOnce,
  noLeaseIsLeaked,
  noErrorEscapes,
];

export function findBreaches(evidence: Evidence): Breach[] {
  const breaches: Breach[] = [];
  for (const check of CHECKS) {
    check(evidence, ({ call }, what, cause) => {
      const isExcused = cause !== undefined && cause in EXCUSES;
      breaches.push({ call: call?.number, name: cause ? `${what}: ${cause}` : what, isExcused });
    });
  }
  return breaches;
}
