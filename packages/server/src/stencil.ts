import { randomHex } from "@tollway/core/internal/data";
import { CHALLENGE_HEADER } from "@tollway/core/internal/wire";
import type { RouteDetails } from "./config/route";
import { gasSponsoring } from "./extensions/sponsoring";
import type { Terms } from "./pricing/terms";
import { type HeaderList, jsonHeaders, type Reply } from "./reply";
import { schemes } from "./schemes/index";

/** A route's challenge with holes where the request's URL goes, so that a 402 costs two joins. */
interface Stencil {
  supportVersion: number;
  /** The header's JSON before base64, one character to a byte. */
  header: string[];
  body: string[];
  /** Most routes are asked for at one URL. */
  last?: { url: string; reply: Reply };
}

// Node refuses more than 16 KiB of headers, and the buyer's payment echoes most of the challenge.
export const MAX_CHALLENGE_LENGTH = 8 * 1024;

const stencils = new WeakMap<RouteDetails, Stencil>();

/** Whether the URL is all that sets one of the route's challenges apart from another. */
export function isStencilled<Req>(route: Terms<Req>["route"]): boolean {
  return (
    typeof route.offers !== "function" &&
    !route.inputSchema &&
    !route.outputSchema &&
    route.schemes.every((name) => !schemes[name].isIssuedPerRequest) &&
    route.extensions.every((extension) => extension === gasSponsoring || !extension.seller?.declare)
  );
}

/** `write` is given a mark to use as the URL. */
export async function cutStencil<Req>(
  { route, supportVersion }: Terms<Req>,
  write: (url: string) => Promise<{ header: string; body: string }>,
): Promise<void> {
  const mark = randomHex(16);
  const { header, body } = await write(mark);
  stencils.set(route, { supportVersion, header: atob(header).split(mark), body: body.split(mark) });
}

/** `url` must be ASCII that JSON does not escape. `undefined` if there is no stencil for what facilitators now serve. */
export function fillStencil(route: RouteDetails, supportVersion: number, url: string): Reply | undefined {
  const stencil = stencils.get(route);
  if (stencil?.supportVersion !== supportVersion) return undefined;
  if (stencil.last?.url === url) return stencil.last.reply;
  const header = btoa(stencil.header.join(url));
  if (header.length > MAX_CHALLENGE_LENGTH) return undefined;
  const headers: HeaderList = [...jsonHeaders, [CHALLENGE_HEADER, header]];
  stencil.last = { url, reply: { status: 402, headers, body: stencil.body.join(url) } };
  return stencil.last.reply;
}
