import type { ServerResponse } from "node:http";
import type { OnSend } from "./delivery";
import { http2StreamOf } from "./incoming";
import type { Callback, Write } from "./writes";

/** A response's methods from before the paywall: Node's own, or those of middleware further out. */
export interface Outlet {
  call(method: Method, ...args: unknown[]): unknown;
  /** Returns whether the response is ready for more. */
  write(write: Write, onSend?: OnSend): unknown;
  end(write: Write, onSend?: OnSend): void;
}

type Method = "writeHead" | "setHeader" | "write" | "end" | "flushHeaders" | "flush";

export function outletOf(res: ServerResponse): Outlet {
  const { writeHead, setHeader, write, end, flushHeaders, flush } = res as ServerResponse & {
    flush?(): void;
  };
  const methods = { writeHead, setHeader, write, end, flushHeaders, flush: flush ?? (() => {}) };

  const outlet: Outlet = {
    call: (method, ...args) => Reflect.apply(methods[method], res, args),
    write: ({ bytes, callback }, onSend) =>
      outlet.call("write", bytes, both(callback, onSend?.(bytes, false))),
    end({ bytes, callback }, onSend) {
      // Wrappers such as compression do not pass a callback on.
      if (callback) res.once("finish", callback);
      onSend?.(bytes, true);
      const chunk = bytes.length > 0 ? bytes : undefined;
      if (!chunk || !http2StreamOf(res)) return void outlet.call("end", chunk);
      // HTTP/2's `end` hands its chunk to `res.write`, where the paywall would meet it a second time.
      outlet.call("write", chunk);
      outlet.call("end");
    },
  };
  return outlet;
}

function both(first: Callback | undefined, second: Callback | undefined): Callback | undefined {
  if (!first || !second) return first ?? second;
  return (error) => {
    second(error);
    first(error);
  };
}
