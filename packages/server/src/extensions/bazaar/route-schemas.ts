import { ConfigurationError, type JsonObject } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { isObject } from "@tollway/core/internal/data";
import { readSchema, type Schema, TYPES } from "./json-schema";

export interface RouteSchemas {
  inputSchema?: JsonObject;
  outputSchema?: JsonObject;
}

/** Each part of a call, as JSON Schema. */
export interface CallSchemas {
  bodyType: string;
  /** Describes the body where the method has one, and otherwise the query. */
  plain?: Schema;
  body?: Schema;
  queryParams?: Schema;
  headers?: Schema;
  output?: Schema;
}

const FIELD_LISTS = ["bodyFields", "queryParams", "headerFields"];
const SCHEMA_MARKS = ["$schema", "$ref", "type", "properties", "allOf", "anyOf", "oneOf"];

// v1 has two more than the extension does.
const BODY_TYPES = new Map<unknown, string>([
  ["json", "json"],
  ["form-data", "form-data"],
  ["multipart-form-data", "form-data"],
  ["text", "text"],
  ["binary", "text"],
]);

/** `undefined` for a route that is not to be listed. */
export function readSchemas({ inputSchema, outputSchema }: RouteSchemas): CallSchemas | undefined {
  if (inputSchema === undefined && outputSchema === undefined) return undefined;
  const { discoverable = true, bodyType: written = "json", ...input } = readJson("inputSchema", inputSchema);
  if (typeof discoverable !== "boolean")
    throw new ConfigurationError("inputSchema.discoverable must be true or false.");
  const bodyType = BODY_TYPES.get(written);
  if (!bodyType)
    throw new ConfigurationError(`inputSchema.bodyType may be: ${[...BODY_TYPES.keys()].join(", ")}.`);
  const output =
    outputSchema === undefined
      ? undefined
      : readSchema("outputSchema", readJson("outputSchema", outputSchema));
  const schemas = { bodyType, output, ...readInput(input) };
  return discoverable ? schemas : undefined;
}

function readInput(input: JsonObject): Omit<CallSchemas, "bodyType"> {
  const has = (key: string): boolean => key in input;
  if (SCHEMA_MARKS.some(has) && !FIELD_LISTS.some(has)) return { plain: readSchema("inputSchema", input) };
  assertKnownOptions("inputSchema", input, [...FIELD_LISTS, "bodyType", "discoverable"]);
  const [body, queryParams, headers] = FIELD_LISTS.map((list) =>
    has(list) ? readFields(`inputSchema.${list}`, input[list]) : undefined,
  );
  return { body, queryParams, headers };
}

/** A field is a schema, or text that names its type or describes it. */
function readFields(name: string, fields: unknown): Schema {
  if (!isObject(fields)) throw new ConfigurationError(`${name} must be an object of fields by name.`);
  const properties = Object.entries(fields).map(([key, field]) => {
    if (typeof field !== "string") return [key, field];
    return [key, TYPES.includes(field) ? { type: field } : { type: "string", description: field }];
  });
  return readSchema(name, { type: "object", properties: Object.fromEntries(properties) });
}

function readJson(name: string, value: unknown = {}): JsonObject {
  let cause: unknown;
  try {
    // An instance, such as a validation library's schema, would serialise as its internals.
    const isPlain = isObject(value) && !Object.values(value).some((item) => typeof item === "function");
    if (isPlain && !("~standard" in value && "parse" in value)) return JSON.parse(JSON.stringify(value));
  } catch (error) {
    cause = error;
  }
  throw new ConfigurationError(`${name} must be an object of plain JSON.`, { cause });
}
