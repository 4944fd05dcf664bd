export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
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
