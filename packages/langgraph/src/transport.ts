import type { Fetch } from "@tollway/client";
import { X402Error } from "@tollway/core";
import { Agent, buildConnector, fetch, type RequestInit as UndiciInit } from "undici";
import { dial, type Guard } from "./guard";

export interface Transport {
  /** Follows no redirect: the client does, and so each one comes back through the guard. */
  fetch: Fetch;
  close(): Promise<void>;
}

/** The connections of one call. No other call shares them, since it may have other rights. */
export function openTransport(guard: Guard): Transport {
  const dispatcher = new Agent({
    connect(target, callback) {
      const isTls = target.protocol === "https:";
      dial(guard, target.hostname, Number(target.port) || (isTls ? 443 : 80))
        .then((socket) => {
          if (!isTls) return callback(null, socket.setNoDelay(true));
          // The certificate is checked against the URL's host, not the address.
          buildConnector({ maxCachedSessions: 0 })({ ...target, httpSocket: socket }, callback);
        })
        .catch((error: Error) => callback(error, null));
    },
  });

  return {
    async fetch(url, init) {
      try {
        // undici's types and the platform's describe the same standard.
        const request = { ...init, redirect: "manual", dispatcher } as UndiciInit;
        return (await fetch(url, request)) as unknown as Response;
      } catch (error) {
        throw error instanceof TypeError && error.cause instanceof X402Error ? error.cause : error;
      }
    },
    close: () => dispatcher.destroy(),
  };
}
