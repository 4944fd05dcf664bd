import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { ConfigurationError, type Facilitator } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal";
import { createHandler } from "./handler";

export interface ServeOptions {
  /** Default 4022. 0 takes a free port. */
  port?: number;
  /** Default 127.0.0.1. Whoever can reach the facilitator can spend its gas. */
  host?: string;
}

export interface FacilitatorServer {
  url: string;
  /** Stops listening, and resolves once the requests in progress have been answered. */
  close(): Promise<void>;
}

/**
 * Serves a facilitator over HTTP.
 *
 * @example
 * const { url } = await serve(facilitator, { port: 4022 });
 */
export async function serve(
  facilitator: Facilitator,
  options: ServeOptions = {},
): Promise<FacilitatorServer> {
  assertKnownOptions("serve", options, ["port", "host"]);
  const port = wholeNumber("port", options.port ?? 4022, 0, 65_535);
  const host = options.host || "127.0.0.1";
  const server = createServer(
    getRequestListener(createHandler(facilitator), { overrideGlobalObjects: false }),
  );
  try {
    await once(server.listen(port, host), "listening");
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
