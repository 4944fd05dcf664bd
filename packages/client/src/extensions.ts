import type { Extension, ExtensionChallenge, JsonObject, Wallet } from "@tollway/core";
import { extensionEntry, extensionInfo } from "@tollway/core/internal/extensions";
import { abortable } from "@tollway/core/internal/time";
import type { Quote } from "./quote";

export interface Extender {
  wallets: readonly Wallet[];
  extensions: readonly Extension[];
}

/** The headers with which an extension may get a request through unpaid. */
export async function prove(
  extender: Extender,
  quote: Quote,
  signal?: AbortSignal,
): Promise<Record<string, string> | undefined> {
  for (const [{ buyer }, challenge] of declared(extender, quote, signal)) {
    const headers = await abortable(Promise.resolve(buyer?.prove?.(challenge)), signal);
    if (headers) return headers;
  }
  return undefined;
}

/** The seller's extensions, with the buyer's answers added. */
export async function answer(extender: Extender, quote: Quote, signal?: AbortSignal): Promise<JsonObject> {
  let entries = quote.extensions;
  for (const [{ name, buyer }, challenge] of declared(extender, quote, signal)) {
    const info = await abortable(Promise.resolve(buyer?.answer?.(challenge)), signal);
    if (info) entries = withExtensionInfo(entries, name, info);
  }
  return entries;
}

function declared(
  { wallets, extensions }: Extender,
  quote: Quote,
  signal: AbortSignal | undefined,
): [Extension, ExtensionChallenge][] {
  return extensions.flatMap((extension): [Extension, ExtensionChallenge][] => {
    const entry = extensionEntry(quote.extensions, extension.name);
    return entry ? [[extension, { url: quote.url, entry, wallets, signal }]] : [];
  });
}

/** A buyer may add to an extension that the seller declared, and must echo the rest. */
export function withExtensionInfo(extensions: JsonObject, name: string, added: JsonObject): JsonObject {
  const info = extensionInfo(extensions, name);
  return info
    ? { ...extensions, [name]: { ...(extensions[name] as JsonObject), info: { ...info, ...added } } }
    : extensions;
}
