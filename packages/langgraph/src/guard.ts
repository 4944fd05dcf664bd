import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { connect, isIP, type Socket } from "node:net";
import { NetworkError, X402Error } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import { abortable } from "@tollway/core/internal/time";
import { isPublic } from "./address";
import type { Connector, Resolver } from "./options";

/** Where one call may connect, and how. */
export interface Guard {
  allowLocal: boolean;
  resolve: Resolver;
  connect: Connector;
  signal: AbortSignal;
}

const CONNECT_TIMEOUT_MS = 5000;
const MAX_ADDRESSES_TRIED = 8;

export async function systemResolver(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

export async function tcpConnector({ address, port, signal }: Parameters<Connector>[0]): Promise<Socket> {
  const socket = connect({ host: address, port });
  const timer = setTimeout(() => socket.destroy(new Error("timed out")), CONNECT_TIMEOUT_MS);
  try {
    await once(socket, "connect", { signal });
    return socket;
  } catch (error) {
    socket.destroy();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** The addresses of a parsed URL's host. One that is not public condemns them all. */
export async function checkedAddresses(guard: Guard, hostname: string): Promise<readonly string[]> {
  const host = hostname.replace(/^\[(.*)\]$/, "$1");
  const addresses = isIP(host) ? [host] : await resolveName(guard, host);
  if (guard.allowLocal || addresses.every(isPublic)) return addresses;
  // The address is left out, or a model could map a private network by asking.
  throw new X402Error("FORBIDDEN", `The host ${quote(host)} is not on the public internet.`, {
    hint: "To allow it, set allow_local in the state, or allowLocal where the nodes are made.",
  });
}

/** Connects to a checked address itself, so that DNS has no second chance to answer. */
export async function dial(guard: Guard, hostname: string, port: number): Promise<Socket> {
  const { signal } = guard;
  let cause: unknown;
  for (const address of (await checkedAddresses(guard, hostname)).slice(0, MAX_ADDRESSES_TRIED)) {
    signal.throwIfAborted();
    try {
      return await guard.connect({ address, port, signal });
    } catch (error) {
      cause = error;
    }
  }
  throw new NetworkError(`The host ${quote(hostname)} took no connection on port ${port}.`, { cause });
}

async function resolveName({ resolve, signal }: Guard, host: string): Promise<readonly string[]> {
  let cause: unknown;
  try {
    const addresses = [...(await abortable(Promise.resolve(resolve(host)), signal))];
    if (addresses.length > 0 && addresses.every((address) => isIP(address))) return addresses;
  } catch (error) {
    cause = error;
  }
  throw new NetworkError(`The host ${quote(host)} cannot be resolved.`, { cause });
}
