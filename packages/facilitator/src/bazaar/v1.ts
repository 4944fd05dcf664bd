import type { JsonObject } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";

const BODY_METHODS = ["POST", "PUT", "PATCH"];

// v1 has no schema for its description.
const schema = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  type: "object",
  properties: { input: { type: "object" }, output: { type: "object" } },
  required: ["input"],
};

/** The extension's entry for a v1 offer's `outputSchema`. Python sellers write its fields in snake case. */
export function fromV1(outputSchema: unknown): JsonObject | undefined {
  if (!isObject(outputSchema) || !isObject(outputSchema.input)) return undefined;
  const { input, output } = outputSchema;
  if (input.type !== "http" || typeof input.method !== "string" || input.discoverable === false)
    return undefined;
  const method = input.method.toUpperCase();
  const fields = (...names: string[]): JsonObject | undefined =>
    names.map((name) => input[name]).find(isObject);
  const described = {
    type: "http",
    method,
    ...(BODY_METHODS.includes(method) && {
      bodyType: bodyTypeOf(input.bodyType ?? input.body_type),
      body: fields("bodyFields", "body_fields", "body") ?? {},
    }),
    queryParams: fields("queryParams", "query_params"),
    headers: fields("headerFields", "header_fields", "headers"),
  };
  return {
    info: { input: described, ...(output ? { output: { type: "json", example: output } } : {}) },
    schema,
  };
}

function bodyTypeOf(written: unknown): string {
  if (written === "form-data" || written === "multipart-form-data") return "form-data";
  return written === "text" || written === "binary" ? "text" : "json";
}
