import { SerializationError } from "../errors";
import { limits } from "./limits";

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
