import type { ServerResponse } from "node:http";
import { concatBytes } from "@tollway/core/internal/data";
import { declaredLength, FINITE_BODY_WAIT_MS, seemsFinite } from "../answer-shape";
import type { Answer } from "../grant";
import { MAX_STORED_BYTES } from "../payment/stored-response";
import type { HeaderList, Reply } from "../reply";
import type { OnSend } from "./delivery";
import { applyHeadArgument, replaceHeaders, toHeaderList } from "./headers";
import { outletOf } from "./outlet";
import { type PutOff, putOffDestroy } from "./put-off-destroy";
import { assertSendable, refuseHeader, refuseWrite, toWrite, type Write } from "./writes";

/** A response whose head the handler has committed, and of which nothing has left. */
export interface HeldResponse {
  answer: Answer;
  /** Sends what was held, and passes the rest straight through. */
  release(headers: HeaderList, onSend: OnSend): void;
  /** Sends `reply` instead, and discards all that the handler writes. */
  replace(reply: Reply): void;
}

// At least a stream's high-water mark, so that the real response also asks for a pause and later emits "drain".
const PAUSE_AT_BYTES = 64 * 1024;

// Turns of the event loop for a whole body to end, or for an error thrown at once to cross Express's routers.
const STREAM_GRACE_TURNS = 8;

/** Intercepts a response. The handler sees it behave as usual, and `onCommit` decides what leaves. */
export function holdResponse(res: ServerResponse, onCommit: (held: HeldResponse) => void): void {
  const outlet = outletOf(res);
  const hasStatusText = res.req?.httpVersionMajor !== 2;
  const writes: Write[] = [];
  let state: "open" | "holding" | "passing" | "replaced" = "open";
  let last: Write | undefined;
  let heldBytes = 0;
  let length = Number.POSITIVE_INFINITY;
  let isPaused = false;
  let owesFlush = false;
  let onSend: OnSend | undefined;
  /** Set while the head waits for the rest of a finite body. */
  let stopWaiting: (() => void) | undefined;
  let putOff: PutOff | undefined;
  const isComplete = (): boolean => last !== undefined || heldBytes >= length;

  // Frameworks read these to learn whether the handler has answered.
  function pretend(property: "headersSent" | "writableEnded"): void {
    Object.defineProperty(res, property, { configurable: true, value: true });
  }

  function letGo(status: number, statusMessage: string, headers: HeaderList): void {
    state = "passing";
    putOff?.stop();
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
    const statusMessage = hasStatusText ? res.statusMessage : "";
    const headers = toHeaderList(res.getHeaders());
    state = "holding";
    length = declaredLength(headers);
    pretend("headersSent");
    // connect-timeout stops its clock at the head, and further out it would not hear of this one until it is paid for.
    (res.req as { clearTimeout?(): void } | undefined)?.clearTimeout?.();
    putOff = putOffDestroy(res, () => isComplete() || stopWaiting !== undefined);
    function commit(): void {
      putOff?.review();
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
          onSend = listener;
          letGo(status, statusMessage, sealed);
          sendHeld();
        },
      });
    }
    if (status < 400 && seemsFinite(headers) && !isComplete()) afterBody(commit);
    else afterTurns(STREAM_GRACE_TURNS, commit);
  }

  function sendHeld(): void {
    if (!last && writes.length === 0) outlet.call("flushHeaders");
    onSend?.(new Uint8Array(), false);
    let flowing: unknown = true;
    for (const write of writes.splice(0)) flowing = outlet.write(write, onSend);
    if (last) outlet.end(last, onSend);
    else if (owesFlush) outlet.call("flush");
    if (!last && flowing && isPaused) res.emit("drain");
  }

  function replace({ status, headers, body = "" }: Reply): void {
    letGo(status, "", headers);
    const bytes = Buffer.from(body);
    // Past earlier middleware's hooks, where a session would write the handler's changes into a cookie.
    Object.getPrototypeOf(res).writeHead.call(res, status, { "content-length": bytes.length });
    outlet.end({ bytes });
    state = "replaced";
    for (const write of writes.splice(0)) refuseWrite(write);
    last?.callback?.();
  }

  function hold(write: Write): void {
    // Through the outermost writeHead, so that middleware that listens for the head hears of it.
    if (state === "open") res.writeHead(res.statusCode);
    heldBytes += write.bytes.length;
    if (heldBytes >= length || heldBytes > MAX_STORED_BYTES) stopWaiting?.();
  }

  const intercepted = {
    setHeader: (...args: unknown[]): unknown =>
      state === "holding" ? refuseHeader() : outlet.call("setHeader", ...args),
    writeHead(status: number, ...rest: unknown[]): unknown {
      if (state === "passing") return outlet.call("writeHead", status, ...rest);
      if (state !== "open") return res;
      assertSendable(status, rest[0] ?? (hasStatusText && res.statusMessage));
      if (typeof rest[0] === "string") res.statusMessage = rest[0];
      applyHeadArgument(res, rest[1] ?? rest[0]);
      res.statusCode = status;
      commitHead();
      return res;
    },
    write(...args: unknown[]): unknown {
      const write = toWrite(args);
      if (state === "passing") return last ? outlet.call("write", ...args) : outlet.write(write, onSend);
      if (state === "replaced" || last) return refuseWrite(write);
      hold(write);
      if (stopWaiting) {
        // The rest may not come until this write is done.
        writes.push({ bytes: new Uint8Array(write.bytes) });
        if (write.callback) queueMicrotask(write.callback);
        return true;
      }
      writes.push(write);
      isPaused = heldBytes >= PAUSE_AT_BYTES && !isComplete();
      return !isPaused;
    },
    end(...args: unknown[]): unknown {
      const write = toWrite(args);
      if (state === "passing" && last) return outlet.call("end", ...args);
      if (state === "replaced" || last) refuseWrite(write);
      else if (state === "passing") {
        last = write;
        outlet.end(write, onSend);
      } else {
        hold(write);
        last = write;
        stopWaiting?.();
        pretend("writableEnded");
      }
      return res;
    },
    flushHeaders(): void {
      if (state === "passing") outlet.call("flushHeaders");
      else if (state === "open") res.writeHead(res.statusCode);
    },
    // Compression further out adds this, and keeps an event back until it is called.
    ...("flush" in res && {
      flush(): void {
        if (state === "passing") outlet.call("flush");
        else owesFlush = true;
      },
    }),
    // Early hints are the handler's headers too.
    writeEarlyHints(_hints: unknown, callback?: () => void): void {
      if (callback) queueMicrotask(callback);
    },
  };
  Object.assign(res, intercepted);
}
