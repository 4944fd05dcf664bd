import { ConfigurationError } from "@tollway/core";
import {
  type Admit,
  type Admitted,
  type Answerer,
  handlerFields,
  keepingBody,
  outliving,
  respond,
  send,
  toResponse,
} from "@tollway/server/internal";
import { after, NextRequest } from "next/server.js";
import { closeAnswer, closeToCaches } from "../caches";
import { nextIncoming } from "../incoming";
import { notForSale } from "../not-for-sale";
import { saysSold } from "../pages/ticket";
import { holdCookies } from "./cookies";
import { responseFor } from "./navigation";

type Handler = (request: NextRequest & Admitted) => Response | Promise<Response>;

export async function guard(
  admit: Admit<NextRequest>,
  request: NextRequest,
  handler: Handler,
  isPriced: boolean,
): Promise<Response> {
  assertDynamic(request);
  const refusal = notForSale(request.method, (name) => request.headers.get(name), isPriced);
  if (refusal) return closeToCaches(toResponse(refusal));
  return outliving(serve(admit, request, handler), waitUntil);
}

async function serve(admit: Admit<NextRequest>, request: NextRequest, handler: Handler): Promise<Response> {
  const [admission, unread] = await keepingBody(request, () => admit(nextIncoming(request)));

  async function runHandler(admitted: Admitted): Promise<Response> {
    const given = Object.assign(withBodyOf(request, unread), handlerFields(admitted));
    return holdCookies(async () => {
      try {
        return await handler(given);
      } catch (error) {
        return responseFor(error);
      }
    });
  }
  const response = await respond(admission, { request, runHandler, waitUntil });
  // The paywall further out closes it. This one is the handler's own, whose headers may be frozen.
  return "covered" in admission ? response : closeAnswer(admission, response);
}

export function answering(answer: Answerer<NextRequest>): (request: NextRequest) => Promise<Response> {
  return async (request) => {
    assertDynamic(request);
    return outliving(
      answer(nextIncoming(request))
        .then((reply) => send(reply, { request }))
        .then(closeToCaches),
      waitUntil,
    );
  };
}

/**
 * Next learns that a route cannot be cached from what reading its headers throws during a build.
 * The gate would catch that, so they are read here first.
 */
export function assertDynamic({ headers }: NextRequest): void {
  if (!headers.keys().next().done) return;
  try {
    headers.delete("host");
  } catch {
    // Only force-static gives headers that are both empty and sealed.
    throw new ConfigurationError("A route behind the paywall cannot be static.", {
      hint: 'Remove dynamic = "force-static" from it.',
    });
  }
}

/** Middleware has taken the payment already, and a challenge from here would ask for a second. */
export function assertNotGated(ticket: string | null | undefined): void {
  if (!saysSold(ticket)) return;
  throw new ConfigurationError("A route handler with a price is in the table of pay.routes() too.", {
    hint: "Price each route in one place.",
  });
}

/** A clone is a plain Request, and Next's proxy around it cannot be given to a constructor. */
function withBodyOf(request: NextRequest, unread: Request): NextRequest {
  if (unread === request) return request;
  const { url, method, headers, signal } = request;
  return new NextRequest(url, { method, headers, signal, body: unread.body, duplex: "half" });
}

function waitUntil(task: Promise<unknown>): void {
  try {
    after(task);
  } catch {
    // It was called outside Next, as in a unit test, where nothing stops the task.
  }
}
