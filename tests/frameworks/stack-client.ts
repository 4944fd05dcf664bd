import { once } from "node:events";
import { request } from "node:http";
import { connect, constants } from "node:http2";
import { createGunzip } from "node:zlib";
import { readReceipt } from "@tollway/client";

/** One request on a connection of its own. It reads only when told to, and can leave at any point. */
export function call(origin, path, { method = "GET", headers, isHttp2 }) {
  const sent = { "accept-encoding": "gzip", ...headers };
  const { opened, ...controls } = (isHttp2 ? overHttp2 : overHttp1)(origin, path, method, sent);
  const head = opened.then(({ status, fields, stream }) => {
    const pairs = Object.entries(fields).flatMap(([name, value]) => [value].flat().map((one) => [name, one]));
    const headers = new Headers(pairs);
    const body = headers.get("content-encoding") === "gzip" && method !== "HEAD" ? gunzip(stream) : stream;
    return { status, headers, receipt: readReceipt({ headers }), parts: body[Symbol.asyncIterator]() };
  });
  head.catch(() => {});

  const chunks = [];
  let size = 0;
  /** Reads on until it has `bytes` in all, or the body ends. */
  async function read(bytes = Number.POSITIVE_INFINITY) {
    const { parts, ...answer } = await head;
    while (size < bytes) {
      const { done, value } = await parts.next();
      if (done) break;
      chunks.push(value);
      size += value.length;
    }
    return { ...answer, body: Buffer.concat(chunks) };
  }
  return { head, read, ...controls };
}

function gunzip(stream) {
  const inflated = createGunzip();
  return stream.on("error", (error) => inflated.destroy(error)).pipe(inflated.on("error", () => {}));
}

function overHttp1(origin, path, method, headers) {
  const req = request(origin + path, {
    method,
    headers: { ...headers, connection: "keep-alive" },
    agent: false,
  });
  const opened = once(req.end(), "response").then(([res]) => ({
    status: res.statusCode,
    fields: res.headers,
    stream: res.on("error", () => {}),
  }));
  req.on("error", () => {});
  return { opened, leave: () => void req.destroy(), reset: () => void req.socket.resetAndDestroy() };
}

function overHttp2(origin, path, method, headers) {
  const session = connect(origin).on("error", () => {});
  const stream = session.request({ ":path": path, ":method": method, ...headers }).on("error", () => {});
  const opened = new Promise((resolve, reject) => {
    stream.once("response", ({ ":status": status, ...fields }) => resolve({ status, fields, stream }));
    stream.once("close", () => reject(new Error("The stream closed with no answer.")));
  });
  return {
    opened,
    leave: () => session.destroy(),
    reset: () => stream.close(constants.NGHTTP2_CANCEL),
    close: () => stream.close(),
  };
}
