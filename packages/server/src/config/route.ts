import type { Extension, JsonObject, Offer } from "@tollway/core";
import type { OwnQuota } from "@tollway/keystore/internal";
import type { Allowance, BodyReader, EvvmOptions, SchemeName } from "../options";
import type { RequestContext } from "../request/context";
import type { Payees } from "./pay-to";

export interface RouteDetails {
  /** The table's key, or the price for a route that is priced in place. */
  name: string;
  tableKey?: string;
  /** A narrower entry spells the path exactly at some level of the mount, so this one only sets the least price. */
  isOutranked?: boolean;
  free?: OwnQuota["windows"];
  scopes: readonly string[];
  coveredBy: readonly Allowance[];
  description?: string;
  mimeType?: string;
  resource?: string;
  inputSchema?: JsonObject;
  outputSchema?: JsonObject;
  maxTimeoutSeconds: number;
  settle: "after" | "before" | "background";
  payees: Payees;
  schemes: readonly SchemeName[];
  allowUnboundTransfers: boolean;
  /** The handler says what was used, and the price is only the maximum. */
  isMetered: boolean;
  evvm?: EvvmOptions;
  extensions: readonly Extension[];
}

export interface Route<Req> extends RouteDetails {
  offers: Offer[] | ((request: Req, body: BodyReader) => Promise<Offer[]>);
}

/** One request, with what it costs. */
export interface Pricing<Req> extends RequestContext<Req> {
  route: Route<Req>;
  offers: Offer[];
  /** The offers before those that no facilitator serves were left out. */
  listed: Offer[];
  /** The extensions that the facilitators act on. Empty until they have been asked. */
  supported: readonly string[];
  /** Which of the facilitators' answers `offers` and `supported` go by, or an earlier one. */
  supportVersion: number;
  /** What a quote is tied to. Only computed prices have quotes, and only if the whole body is known. */
  computedScope?: string;
}

/** The options of a route that a top-up and the manual steps take too. */
export const OFFER_OPTIONS = [
  "description",
  "resource",
  "networks",
  "payTo",
  "maxTimeoutSeconds",
  "schemes",
  "memo",
] as const;

export const DEFAULT_TIMEOUT_SECONDS = 300;
