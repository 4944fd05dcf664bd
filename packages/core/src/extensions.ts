import { isObject, type JsonObject } from "./json";

export function extensionInfo(extensions: JsonObject, name: string): JsonObject | undefined {
  const extension = extensions[name];
  if (!isObject(extension)) return undefined;
  return isObject(extension.info) ? extension.info : {};
}

/** A buyer may add to an extension that the seller declared, and must echo the rest. */
export function withExtensionInfo(extensions: JsonObject, name: string, added: JsonObject): JsonObject {
  const info = extensionInfo(extensions, name);
  return info
    ? { ...extensions, [name]: { ...(extensions[name] as JsonObject), info: { ...info, ...added } } }
    : extensions;
}
