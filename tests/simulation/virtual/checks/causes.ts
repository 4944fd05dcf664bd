// Causes that several checks name.
export const DELIVERY_RECORDED_EARLY = "the seller was killed between recording the delivery and answering";
export const RUN_NOT_COUNTED = "a crash or a store outage kept a broken delivery off the record";
export const DELIVERY_NOT_RECORDED = "it has no identifier, and its delivery could not be recorded";
export const ANSWERED_WITHOUT_LEASE = "an instance answered after its lease had lapsed";
export const REPEATED_AGAIN = "the network repeated a request, and then a later one came late";
export const STREAM_NEVER_LEFT = "a metered stream went on record, and its head never left";
export const RUN_NEVER_LEFT = "a run was counted whose answer never left";
export const HANDLER_OVERRAN = "the handler took longer than maxTimeoutSeconds";
export const OVERWRITTEN = "a late write by an earlier holder of the lease kept the delivery off the record";

/**
 * The causes of breaches that the docs leave out of a promise, with where they say so. A check names the cause of each
 * breach that it can explain. One that is listed here is counted, and any other is a violation.
 */
export const EXCUSES: Record<string, string> = {
  "its instance could not reach the store for leaseMs": "guarantees.md, A lease is renewed in time",
  "it ran on for leaseMs after its buyer had gone": "guarantees.md, A lease is renewed in time",
  "the response reached the store after its write had failed": "guarantees.md, The response can be stored",
  "the response could not be stored, and was run twice": "guarantees.md, The response can be stored",
  "the stream broke off twice": "guarantees.md, The response can be stored",
  "the response left whole and was lost on the way": "guarantees.md, The response can be stored",
  "it has no identifier, and its response had left": "guarantees.md, The buyer is Tollway's",
  "it has no identifier, and its response had not left yet": "guarantees.md, The buyer is Tollway's",
  "the route settles before the handler": "guarantees.md, Promises",
  "the route settles in the background": "guarantees.md, Promises",
  "it is a metered stream": "metering.md, Streams",
  "the last figure that was saved is settled after a crash": "metering.md, Streams",
  "the handler was started five times": "selling.md, When the buyer is charged",
  "the outcome stayed unknown for all of recoveryMs": "ledger.md, Refunds",
  "a crash or a store outage came just after the response left": "ledger.md, Refunds",
  [ANSWERED_WITHOUT_LEASE]: "guarantees.md, A lease is renewed in time",
  [HANDLER_OVERRAN]: "guarantees.md, A lease is renewed in time",
  [REPEATED_AGAIN]: "guarantees.md, A late copy of a request can be told from a resend",
  [DELIVERY_RECORDED_EARLY]: "guarantees.md, Delivery cannot be observed",
  [RUN_NOT_COUNTED]: "guarantees.md, Delivery cannot be observed",
  [DELIVERY_NOT_RECORDED]: "guarantees.md, Delivery cannot be observed",
  "a start was counted whose handler never ran": "selling.md, When the buyer is charged",
  "the store stayed down as the last figure was saved": "metering.md, Streams",
};
