import { isUtf8 } from "node:buffer";
import { NetworkError } from "@tollway/core";
import { httpUrl } from "@tollway/core/internal/config";
import { isObject } from "@tollway/core/internal/data";
import type { Flags } from "../command";
import { note } from "../output/print";
import { UsageError } from "../usage-error";
import { asInteger, asText, mistake } from "./setting";
import { decodeText, encodingOf, readBytes, readStdin, readTextFile } from "./text-file";
import { flagSetting } from "./variables";

export interface HttpRequest {
  url: string;
  method: string;
  headers: Headers;
  body: Uint8Array<ArrayBuffer> | undefined;
  redirect: "manual";
}

const MAX_BODY_BYTES = 32 * 2 ** 20;
const MAX_SECONDS = 86_400;
// fetch writes these itself, and drops or fails on another's.
const OWN_HEADERS = ["host", "content-length", "transfer-encoding", "keep-alive", "upgrade", "expect"];

/** The request that curl's flags describe. */
export async function readRequest(target: string, flags: Flags): Promise<HttpRequest> {
  const url = httpUrl("The argument", target);
  const headers = readHeaders((flags.header as string[] | undefined) ?? []);
  const body = await readBody(flags.data as string[] | undefined);
  const given = flagSetting(flags, "request");
  const method = given ? asText(given).toUpperCase() : body ? "POST" : "GET";
  if (!/^[A-Z][A-Z-]{0,31}$/.test(method) || ["CONNECT", "TRACE", "TRACK"].includes(method))
    throw new UsageError("-X needs a method such as GET or POST.");
  if (body && (method === "GET" || method === "HEAD")) throw new UsageError(`A ${method} cannot carry -d.`);

  const credentials = `${url.username}:${url.password}`.replace(/%([0-9a-f]{2})/gi, (_escape, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  const defaults = {
    "accept-encoding": "identity",
    "content-type": body && contentTypeOf(body),
    authorization: credentials !== ":" && `Basic ${btoa(credentials)}`,
  };
  for (const [name, value] of Object.entries(defaults))
    if (value && !headers.has(name)) headers.set(name, value);
  const isFromFile = (flags.data as string[] | undefined)?.some((text) => text.startsWith("@"));
  const doubt = body && isFromFile && doubtAbout(body, headers.get("content-type") ?? "");
  if (doubt && !flags.json) note(`tollway: The body from -d ${doubt}. It is sent as it is.`);
  Object.assign(url, { username: "", password: "", hash: "" });
  return { url: url.href, method, headers, body, redirect: "manual" };
}

function readHeaders(given: readonly string[]): Headers {
  const lines = given.flatMap((line, index) =>
    line.startsWith("@") ? linesOf(line.slice(1)) : [{ line, where: `Header ${index + 1}` }],
  );
  const headers = new Headers();
  for (const { line, where } of lines) {
    const [, name = "", value = ""] = /^\s*([^:\s]+)\s*:(.*)$/s.exec(line) ?? [];
    if (OWN_HEADERS.includes(name.toLowerCase()))
      throw mistake({ where }, `sets ${name}, which Tollway must write itself`, "Leave it out.");
    if (value.includes("\uFFFD")) throw mistake({ where }, "is not UTF-8", "Save it as UTF-8.");
    try {
      // As curl does, send the text's UTF-8 bytes.
      headers.append(name, Buffer.from(value.trim()).toString("latin1"));
    } catch {
      // The platform's error would quote the value.
      throw mistake({ where }, "is not a header", 'Write it as "Name: value", on one line.');
    }
  }
  return headers;
}

function linesOf(path: string): { line: string; where: string }[] {
  const lines = readTextFile(path)
    .split("\n")
    .map((line, at) => ({ line: line.trim(), where: `Line ${at + 1} of ${path}` }))
    .filter(({ line }) => line && !line.startsWith("#"));
  // Without its API key, the request would be paid for.
  if (lines.length === 0)
    throw mistake({ where: path }, "holds no header", 'Write one on each line, as "Name: value".');
  return lines;
}

async function readBody(given: readonly string[] | undefined): Promise<HttpRequest["body"]> {
  if (!given) return undefined;
  const parts: Buffer[] = [];
  for (const text of given) {
    if (parts.length > 0) parts.push(Buffer.from("&"));
    if (text === "@-") parts.push(await readStdin(MAX_BODY_BYTES));
    else parts.push(text.startsWith("@") ? readBytes(text.slice(1), MAX_BODY_BYTES) : Buffer.from(text));
  }
  const body = Buffer.concat(parts);
  if (body.length > MAX_BODY_BYTES) throw mistake({ where: "-d" }, `is larger than ${MAX_BODY_BYTES} bytes`);
  return body;
}

function contentTypeOf(body: Uint8Array): string {
  const start = Buffer.from(body.subarray(0, 1024));
  if (!/^\s*[{[]/.test(decodeText(start))) return "application/x-www-form-urlencoded";
  const encoding = encodingOf(start);
  return encoding === "utf-8" ? "application/json" : `application/json; charset=${encoding}`;
}

/** A body is never changed, so a file that few servers would read as it was meant gets a word before it is paid for. */
function doubtAbout(body: Uint8Array, type: string): string | undefined {
  if (body.length === 0) return "is empty";
  if (!/json/i.test(type)) return undefined;
  if (!isUtf8(body) || body.includes(0)) return "is not UTF-8, which JSON should be";
  return body[0] === 0xef ? "starts with a byte-order mark, which some servers refuse" : undefined;
}

export function readTimeoutMs(flags: Flags): number | undefined {
  const setting = flagSetting(flags, "max-time");
  if (!setting) return undefined;
  const seconds = asInteger(setting);
  if (seconds < 1 || seconds > MAX_SECONDS)
    throw mistake(setting, `must be from 1 to ${MAX_SECONDS} seconds`);
  return seconds * 1000;
}

/** Names only the host, since the rest of a URL may hold a key. */
export function unreachable(url: string, error: unknown): NetworkError {
  const cause = error instanceof Error && isObject(error.cause) ? error.cause : {};
  const isLate = error instanceof Error && error.name === "TimeoutError";
  const why = isLate ? "timed out" : (cause.code ?? cause.message ?? "no answer");
  return new NetworkError(`The request to ${new URL(url).host} failed (${why}).`, {
    hint: "Check the URL, and that the server is running.",
  });
}
