import { once } from "node:events";
import * as http from "node:http";
import * as https from "node:https";
import { connect, isIP } from "node:net";
import { connect as connectTls } from "node:tls";
import { urlToHttpOptions } from "node:url";
import { toNodeHeaders } from "@tollway/server/internal-node";
import { createConcealer } from "./conceal";
import type { HeaderList } from "./headers";
import { formatTarget, nameOf, type Target, withoutParameters } from "./target";

export interface Upstream {
  /** All of its URL that may be shown. */
  origin: string;
  /** What the proxy adds to every request. */
  headers: HeaderList;
  request(method: string, target: Target, headers: HeaderList): http.ClientRequest;
  /** An answer's headers as the caller must see them: with none of the upstream URL's own parts. */
  publicHeaders(headers: HeaderList): HeaderList;
  /** Opens a connection and sends nothing. */
  probe(): Promise<void>;
  close(): void;
}

// Under most servers' own limit, so that a request is seldom sent on a connection that is closing.
const IDLE_MS = 1500;
const PROBE_MS = 5000;

export function createUpstream(url: URL, fixed: Record<string, string> = {}, publicUrl?: string): Upstream {
  const isTls = url.protocol === "https:";
  const transport = isTls ? https : http;
  const agent = new transport.Agent({ keepAlive: true, timeout: IDLE_MS });
  const { hostname, auth } = urlToHttpOptions(url);
  const host = hostname ?? "";
  const port = Number(url.port || (isTls ? 443 : 80));
  const servername = isIP(host) ? "" : host;
  const base = url.pathname.replace(/\/$/, "");
  const ownQuery = url.search.slice(1);
  const ownNames = ownQuery.split("&").filter(Boolean).map(nameOf);
  const isOwn = (name: string): boolean => ownNames.includes(name.replace(/\[.*/s, ""));
  const credentials = auth ? { authorization: `Basic ${Buffer.from(auth).toString("base64")}` } : {};

  return {
    origin: url.origin,
    headers: Object.entries({ host: url.host, ...credentials, ...fixed }) as HeaderList,
    request(method, { path, query }, headers) {
      // Frameworks take `_method` for the request's method.
      const theirs = withoutParameters(query, (name) => isOwn(name) || /^[_. ]method$/.test(name));
      // Joined as text: a URL parser would rewrite the path that was priced.
      const target = formatTarget({
        path: path === "/" ? url.pathname : base + path,
        query: [ownQuery, theirs].filter(Boolean).join("&"),
      });
      const options = {
        host,
        port,
        servername,
        agent,
        method,
        path: target,
        headers: toNodeHeaders(headers),
      };
      return transport.request(options);
    },
    publicHeaders: createConcealer(url, isOwn, publicUrl),
    async probe() {
      const socket = isTls ? connectTls({ host, port, servername }) : connect({ host, port });
      try {
        await once(socket, isTls ? "secureConnect" : "connect", { signal: AbortSignal.timeout(PROBE_MS) });
      } finally {
        socket.destroy();
      }
    },
    close: () => agent.destroy(),
  };
}
