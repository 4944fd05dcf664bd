import { SerializationError } from "./errors";
import { limits } from "./limits";

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const utf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true });

/** Parses UTF-8 JSON from outside. Errors never quote the input. */
export function parseJson(bytes: Uint8Array): unknown {
  assertShallow(bytes);
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch {
    throw new SerializationError("It is not UTF-8 JSON.");
  }
}

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

function assertShallow(bytes: Uint8Array): void {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    if (byte === QUOTE) inString = !inString;
    else if (inString) index += byte === BACKSLASH ? 1 : 0;
    else if (byte === 0x5d || byte === 0x7d) depth--;
    else if ((byte === 0x5b || byte === 0x7b) && ++depth > limits.depth) {
      throw new SerializationError(`It is nested more than ${limits.depth} levels deep.`);
    }
  }
}

/** JSON with sorted keys, so that equal values have equal text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) => {
    if (typeof item === "bigint") return item.toString();
    if (!isObject(item)) return item;
    return Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** Someone else's text, made short and safe to put in a message or a log line. */
export function quote(text: unknown, maxLength = 120): string {
  const whole = String(text);
  return JSON.stringify(whole.length > maxLength ? `${whole.slice(0, maxLength)}…` : whole);
}
