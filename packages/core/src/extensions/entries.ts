import { isRecord } from "../config/options";
import { isObject, type JsonObject, quote } from "../data/json";
import { ConfigurationError } from "../errors";
import type { Extension } from "./extension";

/** The buyer adds a secret `info.id`, which lets it, and no onlooker, fetch a lost response again. */
export const IDENTIFIER_EXTENSION = "payment-identifier";

const MAX_EXTENSIONS = 16;

/** Checks an `extensions` option. */
export function readExtensions(extensions: readonly Extension[] = []): readonly Extension[] {
  const isNamed = (extension: Extension): boolean =>
    isObject(extension) &&
    typeof extension.name === "string" &&
    /^[a-zA-Z][\w.-]{0,63}$/.test(extension.name);
  if (!Array.isArray(extensions) || extensions.length > MAX_EXTENSIONS || !extensions.every(isNamed)) {
    throw new ConfigurationError(
      `extensions must list up to ${MAX_EXTENSIONS} objects, each with a short name.`,
      {
        hint: "Call the function that makes one, as in extensions: [signInWithX()].",
      },
    );
  }
  const twice = extensions.find(({ name }, at) => extensions.findIndex((other) => other.name === name) < at);
  if (twice) throw new ConfigurationError(`extensions lists ${quote(twice.name)} twice.`);
  extensions.forEach(assertParts);
  return extensions;
}

const HOOKS = {
  seller: ["declare", "admit", "forward", "onPaid"],
  buyer: ["prove", "answer"],
  facilitator: ["onSettled"],
} as const;

function assertParts(extension: Extension): void {
  for (const [side, hooks] of Object.entries(HOOKS)) {
    const part: unknown = extension[side as keyof typeof HOOKS] ?? {};
    const where = `In extensions, the ${side} of ${quote(extension.name)}`;
    if (!isRecord(part)) throw new ConfigurationError(`${where} must be an object of functions.`);
    const wrong = hooks.find(
      (hook) => (part[hook] ?? undefined) !== undefined && typeof part[hook] !== "function",
    );
    if (wrong) throw new ConfigurationError(`${where}: ${wrong} must be a function.`);
  }
}

export function extensionEntry(extensions: JsonObject, name: string): JsonObject | undefined {
  const entry = Object.hasOwn(extensions, name) ? extensions[name] : undefined;
  return isObject(entry) ? entry : undefined;
}

export function extensionInfo(extensions: JsonObject, name: string): JsonObject | undefined {
  const entry = extensionEntry(extensions, name);
  return entry && (isObject(entry.info) ? entry.info : {});
}
