import type { Facilitator } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { readPrefix } from "@tollway/core/internal/data";
import type { LocalFacilitator } from "./facilitator";
import { createRoutes, type HandlerOptions } from "./routes";

/**
 * Serves a facilitator's routes on any runtime with `Request` and `Response`.
 *
 * @example
 * app.mount("/facilitator", createHandler(facilitator, { authenticate })); // in Hono
 */
export function createHandler(
  facilitator: Facilitator & Partial<LocalFacilitator>,
  options: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  assertKnownOptions("createHandler", options, ["authenticate", "maxRequests", "metrics"], {
    functions: ["authenticate", "metrics"],
  });
  const route = createRoutes(facilitator, options);
  return async (request) => {
    const { pathname, search } = new URL(request.url);
    const { body, ...init } = await route({
      method: request.method,
      target: pathname + search,
      header: (name) => request.headers.get(name) ?? undefined,
      readBody: (maxBytes) => readPrefix(request.body, maxBytes),
      toRequest: () => request,
    });
    return new Response(request.method === "HEAD" ? null : body, init);
  };
}
