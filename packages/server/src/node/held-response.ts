import type { ServerResponse } from "node:http";
import { concatBytes } from "@tollway/core/internal/data";
import { declaredLength, FINITE_BODY_WAIT_MS, seemsFinite } from "../answer-shape";
import type { Answer } from "../grant";
import { MAX_STORED_BYTES } from "../payment/stored-response";
import type { HeaderList, Reply } from "../reply";
import { putOffDestroy } from "./delivery";
import { applyHeadArgument, replaceHeaders, toHeaderList } from "./headers";

/** A response whose head the handler has committed, and of which nothing has left. */
export interface HeldResponse {
  answer: Answer;
  /** Sends what was held, and passes the rest straight through. */
  release(headers: HeaderList, onSent: OnSent): void;
  /** Sends `reply` instead, and discards all that the handler writes. */
  replace(reply: Reply): void;
}

export type OnSent = (chunk: Uint8Array, isLast: boolean) => void;

type Callback = (error?: Error | null) => void;

interface Write {
  bytes: Uint8Array;
  callback: Callback | undefined;
}

// At least a stream's high-water mark, so that the real response also asks for a pause and later emits "drain".
const PAUSE_AT_BYTES = 64 * 1024;

const NOTHING = new Uint8Array();

// Turns of the event loop for a whole body to end, or for an error thrown at once to cross Express's routers.
const STREAM_GRACE_TURNS = 8;

/** Intercepts a response. The handler sees it behave as usual, and `onCommit` decides what leaves. */
export function holdResponse(res: ServerResponse, onCommit: (held: HeldResponse) => void): void {
  const real = { writeHead: res.writeHead, write: res.write, end: res.end, flushHeaders: res.flushHeaders };
  const callReal = (method: keyof typeof real, ...args: unknown[]): unknown =>
    Reflect.apply(real[method], res, args);
  const hasStatusText = res.req?.httpVersionMajor !== 2;
  const writes: Write[] = [];
  let state: "open" | "holding" | "passing" | "replaced" = "open";
  let last: Write | undefined;
  let heldBytes = 0;
  let length = Number.POSITIVE_INFINITY;
  let isPaused = false;
  let onSent: OnSent | undefined;
  /** Set while the head waits for the rest of a finite body. */
  let stopWaiting: (() => void) | undefined;
  let restoreSocket: (() => void) | undefined;
  const isComplete = (): boolean => last !== undefined || heldBytes >= length;

  // Frameworks read these to learn whether the handler has answered.
  function pretend(property: "headersSent" | "writableEnded"): void {
    Object.defineProperty(res, property, { configurable: true, value: true });
  }

  function letGo(status: number, statusMessage: string, headers: HeaderList): void {
    state = "passing";
    restoreSocket?.();
    for (const property of ["headersSent", "writableEnded"]) Reflect.deleteProperty(res, property);
    // A paywall further in has sent its own refusal.
    if (res.headersSent) return;
    replaceHeaders(res, headers);
    res.statusCode = status;
    // HTTP/2 has no status text, and warns when it is touched.
    if (hasStatusText) res.statusMessage = statusMessage;
  }

  function afterTurns(turns: number, proceed: () => void): void {
    setImmediate(() => (last || turns === 1 ? proceed() : afterTurns(turns - 1, proceed)));
  }

  function afterBody(proceed: () => void): void {
    const timer = setTimeout(() => stopWaiting?.(), FINITE_BODY_WAIT_MS);
    stopWaiting = () => {
      stopWaiting = undefined;
      clearTimeout(timer);
      afterTurns(STREAM_GRACE_TURNS, proceed);
    };
  }

  function commitHead(): void {
    const status = res.statusCode;
    const headers = toHeaderList(res.getHeaders());
    state = "holding";
    length = declaredLength(headers);
    pretend("headersSent");
    restoreSocket = putOffDestroy(res, isComplete);
    const statusMessage = hasStatusText ? res.statusMessage : "";
    function commit(): void {
      const isWhole = isComplete() && heldBytes <= MAX_STORED_BYTES;
      const chunks = [...writes, ...(last ? [last] : [])].map(({ bytes }) => bytes);
      onCommit({
        answer: {
          status,
          headers,
          body: isWhole ? concatBytes(chunks) : undefined,
          isComplete: isComplete(),
        },
        replace,
        release(sealed, listener) {
          onSent = listener;
          release(status, statusMessage, sealed);
        },
      });
    }
    if (status < 400 && seemsFinite(headers) && !isComplete()) afterBody(commit);
    else afterTurns(STREAM_GRACE_TURNS, commit);
  }

  function release(status: number, statusMessage: string, headers: HeaderList): void {
    letGo(status, statusMessage, headers);
    if (!last && writes.length === 0) callReal("flushHeaders");
    onSent?.(NOTHING, false);
    let flowing: unknown = true;
    for (const { bytes, callback } of writes.splice(0)) {
      flowing = callReal("write", bytes, callback);
      onSent?.(bytes, false);
    }
    if (last) endWith(last);
    else if (flowing && isPaused) res.emit("drain");
  }

  function pass(method: "write" | "end", args: unknown[]): unknown {
    const wasEnded = res.writableEnded;
    const result = callReal(method, ...args);
    if (!wasEnded) onSent?.(toWrite(args).bytes, method === "end");
    return result;
  }

  function endWith({ bytes, callback }: Write): void {
    // Wrappers such as compression do not pass a callback on.
    if (callback) res.once("finish", callback);
    callReal("end", bytes.length > 0 ? bytes : undefined);
    onSent?.(bytes, true);
  }

  function replace({ status, headers, body }: Reply): void {
    letGo(status, "", headers);
    // Past earlier middleware's hooks, where a session would write the handler's changes into a cookie.
    Object.getPrototypeOf(res).writeHead.call(res, status, {
      "content-length": Buffer.byteLength(body ?? ""),
    });
    callReal("end", body);
    state = "replaced";
    for (const { callback } of writes.splice(0)) callback?.(withheld());
    last?.callback?.();
  }

  function hold(args: unknown[]): Write {
    const write = toWrite(args);
    // Through the outermost writeHead, so that middleware that listens for the head hears of it.
    if (state === "open") res.writeHead(res.statusCode);
    heldBytes += write.bytes.length;
    if (heldBytes >= length || heldBytes > MAX_STORED_BYTES) stopWaiting?.();
    return write;
  }

  const intercepted = {
    writeHead(status: number, ...rest: unknown[]): unknown {
      if (state === "passing") return callReal("writeHead", status, ...rest);
      if (state !== "open") return res;
      assertSendable(status, rest[0] ?? (hasStatusText && res.statusMessage));
      if (typeof rest[0] === "string") res.statusMessage = rest[0];
      applyHeadArgument(res, rest[1] ?? rest[0]);
      res.statusCode = status;
      commitHead();
      return res;
    },
    write(...args: unknown[]): unknown {
      if (state === "passing") return pass("write", args);
      if (state === "replaced" || last) return refuseWrite(args);
      const write = hold(args);
      if (stopWaiting) {
        // The rest may not come until this write is done.
        writes.push({ bytes: new Uint8Array(write.bytes), callback: undefined });
        if (write.callback) queueMicrotask(write.callback);
        return true;
      }
      writes.push(write);
      isPaused = heldBytes >= PAUSE_AT_BYTES && !isComplete();
      return !isPaused;
    },
    end(...args: unknown[]): unknown {
      if (state === "passing") return pass("end", args);
      if (state === "replaced" || last) {
        refuseWrite(args);
        return res;
      }
      last = hold(args);
      stopWaiting?.();
      pretend("writableEnded");
      return res;
    },
    flushHeaders(): void {
      if (state === "passing") callReal("flushHeaders");
      else if (state === "open") res.writeHead(res.statusCode);
    },
    // Early hints are the handler's headers too.
    writeEarlyHints(_hints: unknown, callback?: () => void): void {
      if (callback) queueMicrotask(callback);
    },
  };
  Object.assign(res, intercepted);
}

function toWrite(args: unknown[]): Write {
  const callback = args.find((arg): arg is Callback => typeof arg === "function");
  const [chunk, encoding] = args.filter((arg) => typeof arg !== "function");
  if (chunk instanceof Uint8Array) return { bytes: chunk, callback };
  if (typeof (chunk ?? "") !== "string")
    throw new TypeError("A response chunk must be a string or a Uint8Array.");
  return { bytes: Buffer.from(String(chunk ?? ""), (encoding ?? "utf8") as BufferEncoding), callback };
}

function refuseWrite(args: unknown[]): false {
  const { callback } = toWrite(args);
  if (callback) queueMicrotask(() => callback(withheld()));
  return false;
}

function withheld(): Error {
  return new Error("The response has already ended.");
}

// Node would throw these at the handler. Thrown after settlement, they would leave the buyer charged for nothing.
function assertSendable(status: number, message: unknown): void {
  if (!Number.isInteger(status) || status < 200 || status > 999)
    throw new RangeError(`Invalid status code: ${status}`);
  if (typeof message === "string" && /[^\t\x20-\x7e\x80-\xff]/.test(message))
    throw new TypeError("Invalid status message.");
}
