import type { BodyPrefix } from "@tollway/core/internal/data";

export interface RequestBody extends BodyPrefix {
  /** The bytes are JSON made from what a body parser left, not what the buyer sent. */
  rebuilt?: boolean;
}

/** A request, as an adapter translates it. */
export interface Incoming<Req> {
  /** The framework's own object, for price functions and hooks. */
  native: Req;
  method: string;
  /** The path and query as the buyer sent them. */
  target: string;
  /** The route's own path, such as `/items/:id`, where the framework knows it. */
  pattern?: string;
  /** The part of the request's path that comes before `pattern`. */
  mount?: string;
  protocol: "http" | "https";
  host: string | undefined;
  /** The address of whoever opened the connection. */
  peer: string | undefined;
  /** `name` is lower case. */
  header(name: string): string | undefined;
  headerNames(): string[];
  /** Keeps a header from the handler, where that can be done. */
  dropHeader?(name: string): void;
  /** Reads the start of the body and leaves it for the handler. `undefined` if it can no longer be known. */
  peekBody(maxBytes: number): Promise<RequestBody | undefined>;
  hasGone(): boolean;
}
