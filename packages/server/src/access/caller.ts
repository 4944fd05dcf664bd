import { ConfigurationError, X402Error } from "@tollway/core";
import { NO_KEY } from "@tollway/core/internal/wire";
import type { KeyInfo } from "@tollway/keystore";
import type { KeyService } from "@tollway/keystore/internal";
import type { RequestContext } from "../request/context";
import type { Incoming } from "../request/incoming";
import type { Seller } from "../seller";
import { pathOf } from "../table/readings";

/** Who is asking, at a paywall that has a keystore. */
export interface Requester {
  keys: KeyService;
  key: KeyInfo | undefined;
  address: string | undefined;
  endUser: string | undefined;
}

const MAX_END_USER_LENGTH = 200;
const MAX_LABELS = 1000;
const MAX_LABEL_LENGTH = 200;

export function needKeys<Req>({ keys }: Seller<Req>, feature: string): KeyService {
  if (keys) return keys;
  throw new ConfigurationError(`${feature} needs a keystore.`, {
    hint: "Pass keystore: createKeystore({ store }).",
  });
}

/** A key that is presented and wrong is refused. It never counts as no key. */
export async function identify<Req>(
  keys: KeyService,
  { incoming, seller }: RequestContext<Req>,
): Promise<Requester> {
  const secret = presentedKey(incoming, keys.readKeyFrom);
  const key = secret === undefined ? undefined : await keys.keystore.authenticate(secret);
  if (secret !== undefined && !key)
    throw new X402Error("UNAUTHORIZED", "The API key is unknown, revoked or expired.");
  const endUser = incoming.header("x-end-user") || undefined;
  if (endUser && endUser.length > MAX_END_USER_LENGTH)
    throw new X402Error("INVALID_REQUEST", `X-End-User is longer than ${MAX_END_USER_LENGTH} characters.`);
  return { keys, key, endUser, address: seller.addressOf(incoming) };
}

export function assertScopes(key: KeyInfo | undefined, scopes: readonly string[]): asserts key {
  if (!key) throw new X402Error("UNAUTHORIZED", "This route needs an API key.");
  const missing = scopes.filter((scope) => !key.scopes.includes(scope));
  if (missing.length > 0)
    throw new X402Error("FORBIDDEN", "The API key lacks a scope.", { details: { missing } });
}

/** Names the route in usage totals. Callers choose paths, so there is a limit to how many names there are. */
export function routeLabel<Req>(
  { incoming, seller: { routeLabels } }: RequestContext<Req>,
  tableKey?: string,
): string {
  const path =
    tableKey?.replace(/^[^/]*/, "") ??
    (incoming.pattern && (incoming.mount ?? "") + incoming.pattern) ??
    pathOf(incoming.target);
  const label = `${incoming.method} ${path}`.slice(0, MAX_LABEL_LENGTH);
  if (routeLabels.size < MAX_LABELS) routeLabels.add(label);
  return routeLabels.has(label) ? label : "other";
}

export function queryOf({ target }: Incoming<unknown>): URLSearchParams {
  return new URLSearchParams(/\?([^#]*)/.exec(target)?.[1]);
}

export function presentedKey(
  incoming: Incoming<unknown>,
  places: KeyService["readKeyFrom"],
): string | undefined {
  const isKey = (given: string | false | null | undefined): given is string =>
    Boolean(given) && given !== NO_KEY;
  const inHeader = [
    places.includes("x-api-key") && incoming.header("x-api-key"),
    places.includes("bearer") && /^Bearer +(.*)$/i.exec(incoming.header("authorization") ?? "")?.[1],
  ].find(isKey);
  if (inHeader || !places.includes("query")) return inHeader;
  const query = queryOf(incoming);
  return [query.get("api_key"), query.get("api-key")].find(isKey);
}
