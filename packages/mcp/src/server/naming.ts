import { canonicalJson, digest } from "@tollway/core/internal/data";
import type { ToolOptions } from "./types";

export type Namer = (options: ToolOptions, handler: unknown) => string;

/**
 * The SDK never tells a handler which tool it is, and a name in the payment is only the buyer's word.
 * A stateless server registers its tools again for each request, so the name must come out the same each time.
 */
export function createNamer(): Namer {
  const twins = new Map<string, number>();
  return ({ config, price, ...options }, handler) => {
    const priced = typeof price === "function" ? String(price) : canonicalJson(price);
    const likeness = digest([String(handler), priced, options, config?.description]);
    // Tools from one loop or factory differ only in their order, which restarts with the next server to be built.
    if (twins.size === 0) queueMicrotask(() => twins.clear());
    const place = twins.get(likeness) ?? 0;
    twins.set(likeness, place + 1);
    return `tool-${digest([likeness, place]).slice(0, 16)}`;
  };
}
