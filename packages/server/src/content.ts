import type { Answer, Grant } from "./grant";
import type { PricedRequest } from "./pricing/pricing";
import { matchesExactly, parsePattern } from "./table/pattern";
import { fold, pathOf } from "./table/readings";

// A buyer pays for content. A 304 has none, and nor has a redirect to the same thing under another name.

export const READS = ["GET", "HEAD", "QUERY"];
const CONDITIONS = ["if-none-match", "if-modified-since"];
const PERMANENT = [301, 308];
const KEEPING_METHOD = [307, 308];
const REDIRECTS = [301, 302, 303, 307, 308];

/** Whether the table that priced this request gives another path on the same site the same price. */
export type IsPricedToo = (path: string) => boolean;

/** Makes a grant treat an answer with nothing in it as one that failed, so that it is not charged for. */
export function chargingForContent<Req>(
  context: PricedRequest<Req>,
  grant: Grant,
  isPricedToo?: IsPricedToo,
): Grant {
  const { incoming } = context;
  // Or a handler would do its work, and then answer 304 for nothing. A write's conditions guard against lost updates.
  if (READS.includes(incoming.method))
    for (const name of CONDITIONS) if (incoming.header(name)) incoming.dropHeader?.(name);
  return {
    ...grant,
    commit(answer) {
      // What a handler did for a buyer who has paid first may be the thing that was bought.
      const isDetour = !grant.payment?.transaction && leadsToSame(context, answer, isPricedToo);
      if (answer.status === 304 || isDetour) grant.handlerFailed();
      // A cookie may be the key to what was not paid for.
      return grant.commit(
        isDetour ? { ...answer, headers: answer.headers.filter((header) => !isCookie(header)) } : answer,
      );
    },
  };
}

/** Any other redirect can be the product itself: it may carry a token or a cookie, or lead to something cheaper. */
function leadsToSame<Req>(
  context: PricedRequest<Req>,
  { status, headers }: Answer,
  isInTable: IsPricedToo | undefined,
): boolean {
  const { incoming, url, routes } = context;
  if (!REDIRECTS.includes(status) || !(READS.includes(incoming.method) || KEEPING_METHOD.includes(status)))
    return false;
  const location = headers.find(([name]) => name === "location")?.[1];
  const [from, to] = [parseUrl(url), parseUrl(url, location)];
  if (!from || !to || from.hostname !== to.hostname || (to.search && to.search !== from.search)) return false;
  if (from.protocol === to.protocol && (from.port !== to.port || from.pathname === to.pathname)) return false;

  const own = pathOf(incoming.target);
  // The public URL may have a path in front of the one that the app sees.
  const base = from.pathname.slice(0, Math.max(0, from.pathname.length - own.length));
  const path = to.pathname.startsWith(`${base}/`) ? to.pathname.slice(base.length) : to.pathname;
  const isSameQuery = from.search === to.search;
  const isPermanent = PERMANENT.includes(status);
  const setsCookie = headers.some(isCookie);
  // Middleware sets cookies on a file server's redirects too.
  if (isSameQuery && path.replace(/\/$/, "") === own.replace(/\/$/, "")) return isPermanent || !setsCookie;
  // What a price function would ask at the target cannot be known here.
  if (routes.some(({ offers }) => typeof offers === "function") || setsCookie) return false;
  const isRespelt = isSameQuery && pageOf(path) === pageOf(own);
  if (!isPermanent && !isRespelt) return false;
  if (isInTable) return isInTable(path);
  const { pattern, mount } = incoming;
  // A free route may sit under the same mount, or fit the same pattern, as `/:id.html` fits `/:id`.
  if (pattern === undefined) return isRespelt && mount !== undefined && path.startsWith(`${mount}/`);
  return (isPermanent || pattern.endsWith("*")) && fitsPattern((mount ?? "") + pattern, path);
}

function isCookie([name]: [string, string]): boolean {
  return name === "set-cookie";
}

function parseUrl(base: () => string, reference: string | undefined = ""): URL | undefined {
  try {
    return new URL(reference, base());
  } catch {
    return undefined;
  }
}

/** The same for the spellings that file servers and routers redirect between. */
function pageOf(path: string): string {
  return fold(path)
    .replace(/\/+/g, "/")
    .replace(/(\/index)?\.html?$|\/$/, "");
}

function fitsPattern(pattern: string, path: string): boolean {
  try {
    return matchesExactly(parsePattern(pattern), path);
  } catch {
    // Only the router can read this pattern.
    return false;
  }
}
