import {
  ConfigurationError,
  type Extension,
  type ExtensionRequest,
  type JsonObject,
  type Offer,
} from "@tollway/core";
import { buildEntries, type Entry, withPath } from "./bazaar/entry";
import { type RouteSchemas, readSchemas } from "./bazaar/route-schemas";
import { matchTemplate } from "./bazaar/template";

interface DescribedRoute extends RouteSchemas {
  description?: string;
  mimeType?: string;
  resource?: string;
}

const MAX_ENTRY_BYTES = 3 * 1024;
// Buyers and facilitators read 32 levels, and an entry travels inside several.
const MAX_ENTRY_DEPTH = 24;
// 8 KiB of base64, less room for the envelope and the other extensions.
const CHALLENGE_BYTES = 6 * 1024 - 2560;
const MAX_URL_LENGTH = 1024;

const encoder = new TextEncoder();

/** Describes a route to discovery services. `undefined` if it has nothing to say. */
export function bazaarFor(route: DescribedRoute, report: (error: unknown) => void): Extension | undefined {
  const schemas = readSchemas(route);
  if (!schemas) return undefined;
  const entries = new Map(
    buildEntries(schemas).map((entry) => [
      entry.info.input.method,
      { entry, bytes: depthOf(entry) > MAX_ENTRY_DEPTH ? Number.POSITIVE_INFINITY : bytesOf(entry) },
    ]),
  );
  const room = CHALLENGE_BYTES - bytesOf([route.description, route.mimeType, route.resource]);
  let isReported = false;

  function leaveOut({ method, pattern = "a route" }: ExtensionRequest): undefined {
    if (isReported) return undefined;
    isReported = true;
    const message = `The schemas of ${method} ${pattern.slice(0, 200)} do not fit in its challenge, so discovery will not list it.`;
    const hint = `Keep them under ${MAX_ENTRY_BYTES} bytes and shallow, or shorten the description and offer fewer networks.`;
    report(new ConfigurationError(message, { hint }));
    return undefined;
  }

  function entryFor(request: ExtensionRequest, bytesLeft = MAX_ENTRY_BYTES): Entry | undefined {
    const built = entries.get(request.method.toUpperCase());
    if (!built) return undefined;
    if (built.bytes > Math.min(bytesLeft, MAX_ENTRY_BYTES)) return leaveOut(request);
    // A route that names its own URL is listed under that.
    const path = route.resource ? undefined : matchTemplate(request.pattern, request.url);
    return path ? withPath(built.entry, path) : built.entry;
  }

  return {
    name: "bazaar",
    seller: {
      declare: (request, { offers }) => entryFor(request, room - bytesBeside(request, offers)),
      forward: (request): JsonObject | undefined => entryFor(request),
    },
  };
}

/** What the offers and the URL take. The path comes again in the template and its parameters. */
function bytesBeside({ url, pattern = "" }: ExtensionRequest, offers: readonly Offer[]): number {
  const written = offers
    // EVVM's offers are written twice.
    .flatMap((offer) => (offer.scheme === "evvm" ? [offer, offer] : [offer]))
    .map((offer) => ({ ...offer, amount: offer.amount.toString() }));
  const address = url.split("?", 1)[0]?.slice(0, MAX_URL_LENGTH);
  return bytesOf([written, address, address, pattern]);
}

function bytesOf(value: unknown): number {
  return encoder.encode(JSON.stringify(value)).length;
}

function depthOf(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  return 1 + Object.values(value).reduce<number>((most, item) => Math.max(most, depthOf(item)), 0);
}
