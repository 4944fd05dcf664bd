import type { Socket } from "node:net";
import type { ClientOptions } from "@tollway/client";

/** Gives the IP addresses of a name. */
export type Resolver = (hostname: string) => readonly string[] | Promise<readonly string[]>;

/** Opens a TCP connection to an address that the guard has passed. TLS is added on top of it. */
export type Connector = (target: {
  address: string;
  port: number;
  signal: AbortSignal;
}) => Socket | Promise<Socket>;

export interface RequestOptions {
  /** The most of a response's body that is read. Default 1 MiB for nodes, and 16 KiB for the tool. */
  maxResponseBytes?: number;
  /** For a whole call: redirects, payment, resending and the body. Default 60,000. */
  timeoutMs?: number;
  /** Default: the system's resolver. */
  resolve?: Resolver;
  /** Default: a plain TCP connection. */
  connect?: Connector;
}

export interface PaymentNodesOptions extends ClientOptions, RequestOptions {
  /**
   * Whether addresses that are not public may be reached. With `"state"`, only when the state's
   * `allow_local` is true. With `true`, unless it is false. Default `false`: never.
   */
  allowLocal?: boolean | "state";
}

export interface PaymentToolOptions extends ClientOptions, RequestOptions {
  /** Whether the model may reach addresses that are not public. Default false. */
  allowLocal?: boolean;
  /** Default `"fetch_with_payment"`. */
  name?: string;
  /** What the model is told about the tool. */
  description?: string;
}
