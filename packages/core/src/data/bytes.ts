import { bytesToHex } from "@noble/hashes/utils";

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

export const toHex: (bytes: Uint8Array) => string = bytesToHex;

export function randomHex(byteCount: number): string {
  return toHex(crypto.getRandomValues(new Uint8Array(byteCount)));
}

/** The start of a body, and whether that is all of it. */
export interface BodyPrefix {
  bytes: Uint8Array<ArrayBuffer>;
  complete: boolean;
}

export function bodyPrefix(chunks: readonly Uint8Array[], maxBytes: number): BodyPrefix {
  const bytes = concatBytes(chunks);
  return { bytes: bytes.subarray(0, maxBytes), complete: bytes.length <= maxBytes };
}

export async function readPrefix(
  body: ReadableStream<Uint8Array> | null,
  maxBytes: number,
): Promise<BodyPrefix> {
  const chunks: Uint8Array[] = [];
  const reader = body?.getReader();
  for (let size = 0; reader && size <= maxBytes; ) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    size += value.length;
  }
  discard(reader);
  return bodyPrefix(chunks, maxBytes);
}

const UNWANTED = /* @__PURE__ */ new Error("The body is not needed.");

/** Not awaited: cancelling one branch of a cloned body settles only when the other is done too. */
export function discard(body: { cancel(reason: unknown): Promise<void> } | null | undefined): void {
  // With no reason, fetch makes an exception of its own each time.
  body?.cancel(UNWANTED).catch(() => {});
}
