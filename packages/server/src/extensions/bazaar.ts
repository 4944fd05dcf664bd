import type { Extension, JsonObject } from "@tollway/core";

export interface RouteSchemas {
  inputSchema?: JsonObject;
  outputSchema?: JsonObject;
}

export function bazaarFor(_schemas: RouteSchemas, _report: (error: unknown) => void): Extension | undefined {
  return undefined;
}
