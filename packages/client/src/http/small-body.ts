import { type BodyPrefix, bodyPrefix, discard, limits } from "@tollway/core/internal/data";
import { abortable } from "@tollway/core/internal/time";

/** Reads up to 1 MiB from a copy of the body. If that fails or `signal` aborts, it closes the response. */
export async function peekBody(response: Response, signal: AbortSignal): Promise<BodyPrefix> {
  const reader = response.clone().body?.getReader();
  const chunks: Uint8Array[] = [];
  try {
    for (let size = 0; reader && size <= limits.body; ) {
      const { done, value } = await abortable(reader.read(), signal);
      if (done) break;
      chunks.push(value);
      size += value.length;
    }
  } catch (error) {
    discard(response.body);
    throw error;
  } finally {
    discard(reader);
  }
  return bodyPrefix(chunks, limits.body);
}
