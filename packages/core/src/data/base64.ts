import { SerializationError } from "../errors";
import { parseJson } from "./parse-json";

const CHUNK = 0x2000;

/** Standard padded base64, the only kind that every peer reads. */
export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + CHUNK));
  }
  return btoa(binary);
}

/** Reads either alphabet, padded or not. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  let binary: string;
  try {
    binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  } catch {
    throw new SerializationError("It is not base64.");
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export function encodeHeader(value: unknown): string {
  return toBase64(new TextEncoder().encode(JSON.stringify(value)));
}

export function decodeHeader(text: string, maxLength: number): unknown {
  if (text.length > maxLength) throw new SerializationError(`It is longer than ${maxLength} characters.`);
  return parseJson(fromBase64(text));
}
