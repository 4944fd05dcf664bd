import type { Answer, Grant } from "./grant";
import type { RequestContext } from "./request/context";
import { matchesExactly, parsePattern } from "./table/pattern";
import { fold, pathOf } from "./table/readings";

// A buyer pays for content. A 304 has none, and nor has a redirect to the same thing under another name.

export const READS = ["GET", "HEAD", "QUERY"];
const CONDITIONS = ["if-none-match", "if-modified-since"];
const PERMANENT = [301, 308];
const KEEPING_METHOD = [307, 308];
const REDIRECTS = [301, 302, 303, 307, 308];

/** Whether the paywall that priced this request prices another path on the same site too. */
export type IsPricedToo = (path: string) => boolean;

/** Makes a grant treat an answer with nothing in it as one that failed, so that it is not charged for. */
export function chargingForContent<Req>(
  context: RequestContext<Req>,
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
      const isDetour =
        !grant.payment?.transaction && leadsToSame(context, answer, isPricedToo ?? onSameRoute(context));
      if (answer.status === 304 || isDetour) grant.handlerFailed();
      return grant.commit(answer);
    },
  };
}

/** Any other redirect can be the product itself: it may carry a token, or differ from buyer to buyer. */
function leadsToSame<Req>(
  { incoming, url }: RequestContext<Req>,
  { status, headers }: Answer,
  isPricedToo: IsPricedToo,
): boolean {
  if (!REDIRECTS.includes(status) || !(READS.includes(incoming.method) || KEEPING_METHOD.includes(status)))
    return false;
  const location = headers.find(([name]) => name === "location")?.[1];
  const [from, to] = [parseUrl(url), parseUrl(url, location)];
  if (!from || !to || from.hostname !== to.hostname) return false;
  if (
    from.protocol === to.protocol &&
    (from.port !== to.port || (from.pathname === to.pathname && from.search === to.search))
  )
    return false;
  // The public URL may have a path in front of the one that the app sees.
  const base = from.pathname.slice(0, Math.max(0, from.pathname.length - pathOf(incoming.target).length));
  const path = to.pathname.startsWith(`${base}/`) ? to.pathname.slice(base.length) : to.pathname;
  if (from.search === to.search && pageOf(path) === pageOf(pathOf(incoming.target))) return true;
  return PERMANENT.includes(status) && (!to.search || to.search === from.search) && isPricedToo(path);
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

function onSameRoute<Req>({ incoming: { pattern, mount = "" } }: RequestContext<Req>): IsPricedToo {
  return (path) => {
    try {
      return pattern !== undefined && matchesExactly(parsePattern(mount + pattern), path);
    } catch {
      // The router's pattern is one that only the router can read.
      return false;
    }
  };
}
