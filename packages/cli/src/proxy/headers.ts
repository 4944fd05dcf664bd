import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import { paymentHeaders } from "@tollway/core/internal/wire";
import type { KeyLocation } from "@tollway/keystore";
import type { Admitted } from "@tollway/server/internal";
import { toHeaderList } from "@tollway/server/internal-node";
import { folded, HOP_BY_HOP } from "./header-names";
import { withoutKeys } from "./target";

export type HeaderList = [name: string, value: string][];

export const USAGE_HEADER = "tollway-usage";

/** What only the proxy may tell the upstream, and what would have it serve a request other than the one priced. */
const RESERVED = [
  /^(x-)?tollway-/,
  /^(host|expect|proxy|content-length|credits-max-price|sign-in-with-x)$/,
  /^(forwarded(-.*)?|x-forwarded(-.*)?|(x-real|(x-|true-|x-cluster-)?client|cf-connecting)-ip)$/,
  /^x-(http-)?method(-override)?$/,
  /^(x-(original|rewrite|envoy-original)-.*|x-middleware-subrequest|x-script-name|script-name|path-info)$/,
];

function endToEnd(headers: IncomingHttpHeaders): HeaderList {
  const named = (headers.connection ?? "").split(",").map((name) => folded(name.trim()));
  return toHeaderList(headers).filter(
    ([name]) => !HOP_BY_HOP.test(folded(name)) && !named.includes(folded(name)),
  );
}

/** The caller's headers that the upstream may see. `added` are the proxy's, which no spelling may stand beside. */
export function requestHeaders(
  headers: IncomingHttpHeaders,
  places: readonly KeyLocation[],
  added: HeaderList,
): HeaderList {
  const taken = [...paymentHeaders, ...added.map(([name]) => folded(name))];
  function isWithheld(name: string, value: string): boolean {
    if (name === "x-api-key" && places.includes(name)) return true;
    if (name === "authorization" && places.includes("bearer") && /^bearer\s/i.test(value)) return true;
    return taken.includes(name) || RESERVED.some((pattern) => pattern.test(name));
  }
  const kept = endToEnd(headers)
    .filter(([name, value]) => !isWithheld(folded(name), value))
    .map(([name, value]): HeaderList[number] => [
      name,
      // A page that was opened with a key in its URL names that URL in each request that it makes.
      name === "referer" && places.includes("query")
        ? value.replace(/\?(.*)/, (_all, query: string) => `?${withoutKeys(query)}`.replace(/^\?$/, ""))
        : value,
    ]);
  return [...kept, ...added];
}

/** A buyer must get the content, not a 304. A write keeps its conditions, which guard against lost updates. */
export function withoutRevalidation({ method = "", headers }: IncomingMessage): IncomingHttpHeaders {
  if (!["GET", "HEAD", "QUERY"].includes(method)) return headers;
  return Object.fromEntries(
    Object.entries(headers).filter(([name]) => !/^if-(none-match|modified-since)$/.test(folded(name))),
  );
}

export function responseHeaders(headers: IncomingHttpHeaders): HeaderList {
  // Alt-Svc would send browsers round the proxy.
  return endToEnd(headers).filter(([name]) => name !== USAGE_HEADER && name !== "alt-svc");
}

/** Who got in, and how. Names are percent-encoded where they are not plain ASCII. */
export function identityHeaders(admitted: Admitted | undefined): HeaderList {
  const { caller, payment } = admitted ?? {};
  const facts = {
    via: caller?.via ?? "open",
    owner: caller?.key?.owner,
    "key-id": caller?.key?.id,
    tier: caller?.key?.tier,
    scopes: caller?.key?.scopes,
    payer: payment?.payer,
    "payment-id": payment?.id,
    network: payment?.network,
    asset: payment?.asset,
    amount: payment?.amount.toString(),
  };
  return Object.entries(facts).flatMap(([name, fact]): HeaderList => {
    const value = [fact ?? []].flat().map(encode).join(",");
    return value ? [[`tollway-${name}`, value]] : [];
  });
}

function encode(text: string): string {
  return text.replace(/[^\x21-\x7e]+|[%,]/g, (part) =>
    Buffer.from(part).toString("hex").toUpperCase().replace(/../g, "%$&"),
  );
}
