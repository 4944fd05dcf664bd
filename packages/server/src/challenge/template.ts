import { randomHex } from "@tollway/core/internal/data";
import { CHALLENGE_HEADER } from "@tollway/core/internal/wire";
import type { Pricing, RouteDetails } from "../config/route";
import { gasSponsoring } from "../extensions/sponsoring";
import { jsonHeaders, type Reply } from "../reply";
import { schemes } from "../schemes/index";

/** A route's challenge with holes where the request's URL goes, so that a 402 costs two joins. */
interface Template {
  supportVersion: number;
  /** The header's JSON before base64, one character to a byte. */
  header: string[];
  body: string[];
}

// Node refuses more than 16 KiB of headers, and the buyer's payment echoes most of the challenge.
export const MAX_CHALLENGE_LENGTH = 8 * 1024;

const templates = new WeakMap<RouteDetails, Template>();

/** Whether the URL is all that sets one of the route's challenges apart from another. */
export function hasTemplate<Req>(route: Pricing<Req>["route"]): boolean {
  return (
    typeof route.offers !== "function" &&
    !route.inputSchema &&
    !route.outputSchema &&
    route.schemes.every((name) => !schemes[name].isIssuedPerRequest) &&
    route.extensions.every((extension) => extension === gasSponsoring || !extension.seller?.declare)
  );
}

/** `write` is given a mark to use as the URL. */
export async function makeTemplate<Req>(
  { route, supportVersion }: Pricing<Req>,
  write: (url: string) => Promise<{ header: string; body: string }>,
): Promise<void> {
  const mark = randomHex(16);
  const { header, body } = await write(mark);
  templates.set(route, { supportVersion, header: atob(header).split(mark), body: body.split(mark) });
}

/** `url` must be ASCII that JSON does not escape. `undefined` if there is no template for what facilitators now serve. */
export function fillTemplate(route: RouteDetails, supportVersion: number, url: string): Reply | undefined {
  const template = templates.get(route);
  if (template?.supportVersion !== supportVersion) return undefined;
  const header = btoa(template.header.join(url));
  if (header.length > MAX_CHALLENGE_LENGTH) return undefined;
  return {
    status: 402,
    headers: [...jsonHeaders, [CHALLENGE_HEADER, header]],
    body: template.body.join(url),
  };
}
