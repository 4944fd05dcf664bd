import { digest } from "../../data/digest";
import type { JsonObject } from "../../data/json";

/** The seller declares `info.publicKey`, and the buyer adds `info.ciphertext`. */
export const ENCRYPTION_EXTENSION = "encrypted-resource";

/** What is encrypted: a digest of the payment's payload, then the resource. */
export function boundResource(payload: JsonObject, resource: string): string {
  return `${digest(payload)} ${resource}`;
}

/** The path and query, spelt as any URL parser would. */
export function resourceOfUrl(url: string): string {
  const { pathname, search } = new URL(url);
  return pathname + search;
}
