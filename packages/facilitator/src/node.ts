import { once } from "node:events";
import { createServer } from "node:http";
import { type AddressInfo, isIPv4 } from "node:net";
import { ConfigurationError, type Facilitator } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { quote } from "@tollway/core/internal/data";
import type { LocalFacilitator } from "./facilitator";
import { nodeListener } from "./node-call";
import { createRoutes, type HandlerOptions } from "./routes";

export interface ServeOptions extends HandlerOptions {
  /** Default 4022. 0 takes a free port. */
  port?: number;
  /** Default 127.0.0.1. Any other needs `authenticate`, a list of payees, or `public`. */
  host?: string;
  /** Lets anyone who can reach it spend its gas. */
  public?: boolean;
}

export interface FacilitatorServer {
  url: string;
  /** Stops listening, and resolves once the requests in progress have been answered. */
  close(): Promise<void>;
}

// A slow sender must not hold a place in the queue, and idle connections must outlast a load balancer's.
const TIMEOUTS = {
  requestTimeout: 15_000,
  headersTimeout: 10_000,
  connectionsCheckingInterval: 2000,
  keepAliveTimeout: 65_000,
};
const BACKLOG = 4096;

function isLoopback(host: string): boolean {
  return host === "localhost" || host === "::1" || (isIPv4(host) && host.startsWith("127."));
}

/**
 * Serves a facilitator over HTTP.
 *
 * @example
 * const { url } = await serve(facilitator, { port: 4022 });
 */
export async function serve(
  facilitator: Facilitator & Partial<LocalFacilitator>,
  options: ServeOptions = {},
): Promise<FacilitatorServer> {
  assertKnownOptions("serve", options, ["port", "host", "public", "authenticate", "maxRequests", "metrics"], {
    booleans: ["public"],
    functions: ["authenticate", "metrics"],
    texts: ["host"],
  });
  const routes = createRoutes(facilitator, options);
  const port = wholeNumber("port", options.port ?? 4022, 0, 65_535);
  const host = options.host || "127.0.0.1";
  if (!isLoopback(host) && !options.authenticate && !facilitator.hasPayeeList && options.public !== true) {
    throw new ConfigurationError(`Anyone who can reach ${quote(host)} could spend the facilitator's gas.`, {
      hint: "Require authentication, list the payees, or say that it is public.",
    });
  }
  const server = createServer(TIMEOUTS, nodeListener(routes));
  try {
    await once(server.listen({ port, host, backlog: BACKLOG }), "listening");
  } catch (cause) {
    throw new ConfigurationError(`Cannot listen on ${host}:${port}.`, {
      hint: "Choose another port or host.",
      cause,
    });
  }

  const hostname = host.includes(":") ? `[${host}]` : host;
  return {
    url: `http://${hostname}:${(server.address() as AddressInfo).port}`,
    async close() {
      // A connection that was busy at first would otherwise linger for its keep-alive time.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
    },
  };
}
