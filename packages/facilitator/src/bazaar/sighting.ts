import type { JsonObject, Offer, Payment } from "@tollway/core";
import { digest, isObject } from "@tollway/core/internal/data";
import { extensionEntry } from "@tollway/core/internal/extensions";
import { canonicalAddress, findNetwork } from "@tollway/core/internal/networks";
import { isMetered, permit2PayloadSchema } from "@tollway/core/internal/schemes";
import { memberOf } from "./directory";
import { describeResource, listedUrl, validTemplate } from "./resource";
import { fromV1 } from "./v1";
import { validationFailure } from "./validate";

/** What one settled payment says about a resource. All of it is an outsider's word. */
export interface Sighting {
  member: string;
  /** The extension's entry as it came. */
  entry: JsonObject;
  /** What is published. */
  details: JsonObject & { resource: string; extensions: { bazaar: JsonObject } };
  accepts: JsonObject;
}

const METHODS = ["GET", "HEAD", "DELETE", "POST", "PUT", "PATCH"];
const MAX_ENTRY_LENGTH = 16 * 1024;
const MAX_NAME_LENGTH = 128;

// Anything else may belong to one payment, as a quote, a payment id or a memo does.
const PUBLIC_EXTRA = `name version decimals assetTransferMethod paymentFlow feePayer facilitatorAddress
  spender tokenType coreContractAddress evvmId originExecutor`.split(/\s+/);

/** `undefined` unless the payment describes an HTTP call or an MCP tool at an HTTP URL. */
export function readSighting(payment: Payment, offer: Offer): Sighting | undefined {
  const declared = extensionEntry(payment.extensions, "bazaar");
  const entry = declared ?? fromV1(offer.source?.outputSchema);
  const info = entry?.info;
  if (!entry || !isObject(info) || !isObject(info.input)) return undefined;
  const call = callOf(info.input);
  const described: JsonObject =
    (declared ? payment.resource : { ...offer.source, url: offer.source?.resource }) ?? {};
  const routeTemplate = call?.type === "http" ? validTemplate(entry.routeTemplate) : undefined;
  const resource = listedUrl(described.url, routeTemplate);
  if (!call || !resource) return undefined;

  // A payee has listings of its own, and test money, which is free, cannot touch one that real money made.
  const owner = [canonicalAddress(offer.payTo), findNetwork(offer.network)?.testnet === true];
  // Path parameters are one buyer's.
  const { pathParams: _pathParams, ...input } = info.input;
  const bazaar = { info: { ...info, input }, schema: entry.schema, routeTemplate };
  return {
    member: memberOf(digest([resource, call, owner]).slice(0, 32), call.type, offer),
    entry,
    details: {
      resource,
      type: call.type,
      x402Version: declared ? 2 : 1,
      ...describeResource(described),
      extensions: { bazaar },
    },
    accepts: publicOffer(payment, offer),
  };
}

/** Why it cannot be listed, if it cannot. */
export function objectionTo({ entry: { info, schema } }: Sighting): string | undefined {
  if (JSON.stringify([info, schema]).length > MAX_ENTRY_LENGTH) return "its entry is too large";
  return isObject(schema) ? validationFailure(info, schema) : "it has no schema";
}

function callOf(input: JsonObject): { type: string; name: string } | undefined {
  const { type, method, inputSchema } = input;
  if (type === "http" && typeof method === "string" && METHODS.includes(method))
    return { type, name: method };
  // The specification says `tool`, and the official package `toolName`.
  const name = input.toolName ?? input.tool;
  return type === "mcp" && isName(name) && isObject(inputSchema) ? { type, name } : undefined;
}

function isName(value: unknown): value is string {
  return typeof value === "string" && value !== "" && value.length <= MAX_NAME_LENGTH;
}

function publicOffer(payment: Payment, offer: Offer): JsonObject {
  const { scheme, network, asset, payTo, maxTimeoutSeconds } = offer;
  // A metered offer arrives with what was used. The maximum is what the buyer signed.
  const maximum = isMetered(scheme)
    ? permit2PayloadSchema.safeParse(payment.payload).data?.permit2Authorization.permitted.amount
    : undefined;
  const extra = Object.entries(offer.extra).filter(
    ([name, value]) => PUBLIC_EXTRA.includes(name) && (isName(value) || typeof value === "number"),
  );
  const amount = maximum ?? offer.amount.toString();
  return { scheme, network, amount, asset, payTo, maxTimeoutSeconds, extra: Object.fromEntries(extra) };
}
