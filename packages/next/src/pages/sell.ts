import type { Store } from "@tollway/core";
import type { Ledger } from "@tollway/server";
import { type Admit, type Admitted, respond, retireResponse } from "@tollway/server/internal";
import type { NextFetchEvent, NextRequest } from "next/server.js";
import { closeAnswer } from "../caches";
import { nextIncoming } from "../incoming";
import { ownHeaders } from "./onward";
import { parseUrl } from "./paths";
import type { Visitor } from "./ticket";

export interface PageSeller {
  store: Store;
  payments: Ledger;
  hasPublicUrl: boolean;
}

/** Marks the empty answer that is sold in the page's place, and holds the id of its payment. */
const SOLD_HEADER = "x-tollway-sold";

/** Middleware never sees the page, so what is sold is the right to go on to it. */
export async function sell(
  { store, payments, hasPublicUrl }: PageSeller,
  admit: Admit<NextRequest>,
  request: NextRequest,
  event: NextFetchEvent,
  own: Response,
): Promise<{ answer: Response; admitted?: Omit<Visitor, "path"> }> {
  const incoming = nextIncoming(request);
  // Route handlers never see the base path, so publicUrl has to hold it.
  const url = parseUrl(request, request.url);
  const { pathname, search } = new URL(url.href);
  const target = (pathname.slice(hasPublicUrl ? url.basePath.length : 0) || "/") + search;
  const admission = await admit({ ...incoming, target });
  const resent =
    "reply" in admission ? admission.reply.headers.find(([name]) => name === SOLD_HEADER)?.[1] : undefined;
  // Each recovery renders the page afresh, so a payment gets only one. If the store fails, the buyer is still served.
  if (resent !== undefined && !request.signal.aborted) await retireResponse(store, resent).catch(() => {});

  let sold: Admitted | undefined;
  const answer = await respond(admission, {
    request,
    earlierHeaders: ownHeaders(own),
    waitUntil: (task) => event.waitUntil(task),
    runHandler(admitted) {
      sold = admitted;
      return new Response(null, { headers: { [SOLD_HEADER]: admitted.payment?.id ?? "none" } });
    },
  });
  if (!answer.headers.has(SOLD_HEADER)) return { answer: closeAnswer(admission, answer) };
  if (sold) return { answer, admitted: { caller: sold.caller, payment: sold.payment } };
  return { answer, admitted: { caller: { via: "payment" }, payment: await paymentOf(payments, resent) } };
}

async function paymentOf(payments: Ledger, id = ""): Promise<Visitor["payment"]> {
  const entry = await payments.get(id);
  if (!entry) return undefined;
  const { payer, scheme, network, asset, amount, payTo, transaction } = entry;
  return { id, payer, scheme, network, asset, amount, payTo, transaction };
}

/** Puts the receipt and the rest of what the sale answered on the page. */
export function addReceipt({ headers }: Response, answer: Response): void {
  for (const [name, value] of answer.headers) {
    if (name === "access-control-expose-headers" && !value.includes(headers.get(name) ?? ""))
      headers.append(name, value);
    else if (name !== SOLD_HEADER && name !== "set-cookie") headers.set(name, value);
  }
}
