import type { RequestListener } from "node:http";
import type { KeyInfo } from "@tollway/keystore";
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { byApiKey } from "../service/authenticate";

export interface Served {
  route: string;
  via: string;
  key: KeyInfo | undefined;
  status: number;
  seconds: number;
  hasUpstreamFailed: boolean;
}

export interface Metrics {
  served(facts: Served): void;
  /** Returns what to call when it closes. */
  socketOpened(key: KeyInfo | undefined): () => void;
  paid(payment: { network: string; asset: string }): void;
  onError(): void;
  listener(token: string | undefined): RequestListener;
}

export const MAX_OWNERS = 500;
// Others go by their class, since the upstream may send any.
const NAMED_STATUSES = [101, 401, 402, 403, 404, 429, 499, 502, 503, 504];

export function createMetrics(): Metrics {
  const registry = new Registry();
  const describe = (
    name: string,
    help: string,
    ...labelNames: string[]
  ): { name: string; help: string; labelNames: string[]; registers: Registry[] } => ({
    name: `tollway_proxy_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const requests = new Counter(describe("requests_total", "Requests.", "owner", "route", "via", "status"));
  const duration = new Histogram(
    describe("request_duration_seconds", "Time to the end of an answer.", "route"),
  );
  const sockets = new Gauge(describe("websockets", "Open WebSockets.", "owner"));
  const failures = new Counter(
    describe("upstream_failures_total", "Answers that never came, or broke off.", "route"),
  );
  const payments = new Counter(describe("payments_total", "Settled payments.", "network", "asset"));
  const errors = new Counter(
    describe("errors_total", "Trouble with the store, the facilitator or the proxy."),
  );

  const owners = new Set<string>();
  function ownerOf(key: KeyInfo | undefined): string {
    if (!key) return "(none)";
    // Anyone can buy a key that holds only credits, and each new label would cost memory for good.
    if (!key.plan) return "(prepaid)";
    if (owners.size < MAX_OWNERS) owners.add(key.owner);
    return owners.has(key.owner) ? key.owner : "(other)";
  }

  return {
    served({ route, via, key, status, seconds, hasUpstreamFailed }) {
      const label = NAMED_STATUSES.includes(status) ? status : `${Math.floor(status / 100)}xx`;
      requests.inc({ owner: ownerOf(key), route, via, status: label });
      duration.observe({ route }, seconds);
      if (hasUpstreamFailed) failures.inc({ route });
    },
    socketOpened(key) {
      const owner = ownerOf(key);
      sockets.inc({ owner });
      return () => sockets.dec({ owner });
    },
    paid: ({ network, asset }) => payments.inc({ network, asset }),
    onError: () => errors.inc(),
    listener(token) {
      collectDefaultMetrics({ register: registry });
      const isAllowed = token ? byApiKey([token]) : () => true;
      return ({ url = "", headers: { authorization = "" } }, res) => {
        if (url.split("?")[0] !== "/metrics") res.writeHead(404).end();
        else if (!isAllowed(new Request("http://localhost", { headers: { authorization } })))
          res.writeHead(401, { "www-authenticate": "Bearer" }).end();
        else
          registry.metrics().then(
            (text) => res.writeHead(200, { "content-type": registry.contentType }).end(text),
            () => res.writeHead(500).end(),
          );
      };
    },
  };
}
