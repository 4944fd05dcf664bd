// Node's rules for writing a response, for the time in which Node itself does not see the calls.

export type Callback = (error?: Error | null) => void;

export interface Write {
  bytes: Uint8Array;
  callback?: Callback;
}

/** Reads the arguments of `write` or `end`. */
export function toWrite(args: unknown[]): Write {
  const callback = args.find((arg): arg is Callback => typeof arg === "function");
  const [chunk, encoding] = args.filter((arg) => typeof arg !== "function");
  if (chunk instanceof Uint8Array) return { bytes: chunk, callback };
  if (typeof (chunk ?? "") !== "string")
    throw new TypeError("A response chunk must be a string or a Uint8Array.");
  return { bytes: Buffer.from(String(chunk ?? ""), (encoding ?? "utf8") as BufferEncoding), callback };
}

export function refuseWrite({ callback }: Write): false {
  if (callback) queueMicrotask(() => callback(new Error("The response has already ended.")));
  return false;
}

/** Otherwise an error handler would add its page to a stream that has begun, and the buyer would pay for both. */
export function refuseHeader(): never {
  const error = new Error("Cannot set headers after they are sent to the client");
  throw Object.assign(error, { code: "ERR_HTTP_HEADERS_SENT" });
}

// Node would throw these at the handler. Thrown after settlement, they would leave the buyer charged for nothing.
export function assertSendable(status: number, message: unknown): void {
  if (!Number.isInteger(status) || status < 200 || status > 999)
    throw new RangeError(`Invalid status code: ${status}`);
  if (typeof message === "string" && /[^\t\x20-\x7e\x80-\xff]/.test(message))
    throw new TypeError("Invalid status message.");
}
