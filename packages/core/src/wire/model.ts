import type { JsonObject } from "../data/json";

// The nouns of the protocol, as Tollway holds them whichever dialect they came in.

export type DialectName = "v2" | "v1" | "direct" | "t402" | "t402-v1" | "x402x" | "solvela" | "evvm";

/** One way to pay for a resource. The wire calls it `PaymentRequirements`. */
export interface Offer {
  scheme: string;
  /** The CAIP-2 id. */
  network: string;
  /** In atomic units. */
  amount: bigint;
  asset: string;
  payTo: string;
  maxTimeoutSeconds: number;
  extra: JsonObject;
  /** The offer as it arrived, so that an echo keeps fields that Tollway does not know. */
  source?: JsonObject;
}

export interface Resource {
  url: string;
  description?: string;
  mimeType?: string;
  [field: string]: unknown;
}

/** What a 402 says. The wire calls it `PaymentRequired`. */
export interface Challenge {
  dialect: DialectName;
  resource: Resource;
  /** The offers that could be read. The others are left out. */
  offers: Offer[];
  extensions: JsonObject;
  /** Why payment is asked for, or why the last one was refused. */
  error?: string;
}

/** What a buyer sends. The wire calls it `PaymentPayload`. */
export interface Payment {
  dialect: DialectName;
  scheme: string;
  /** The CAIP-2 id. Empty if the buyer left it out, which only the direct dialect allows. */
  network: string;
  /** The buyer's copy of the offer, which proves nothing. A v1 payment has none. */
  accepted?: Offer;
  /** The scheme's own data, such as a signed authorization. */
  payload: JsonObject;
  resource?: Resource;
  extensions: JsonObject;
}
