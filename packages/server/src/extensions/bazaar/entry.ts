import type { JsonObject } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";
import { exampleOf, surelyFits } from "./example";
import { movedTo, type Schema } from "./json-schema";
import type { CallSchemas } from "./route-schemas";
import type { TemplatedPath } from "./template";

export type Entry = {
  info: { input: JsonObject & { method: string }; output?: JsonObject };
  schema: JsonObject;
  routeTemplate?: string;
};

/** A field of `info`, and the schema for it. With no example, the field is left out. */
interface Part {
  example?: unknown;
  schema: Schema;
}

type Parts = Record<string, Part | undefined>;

const QUERY_METHODS = ["GET", "HEAD", "DELETE"];
const BODY_METHODS = ["POST", "PUT", "PATCH"];
const INPUT = "#/properties/input/properties";

/** One for each method that the extension can describe. */
export function buildEntries({ bodyType, plain, body, queryParams, headers, output }: CallSchemas): Entry[] {
  const shared = {
    headers: optional(`${INPUT}/headers`, headers),
    pathParams: { schema: { type: "object" } },
  };
  const withQuery = { queryParams: optional(`${INPUT}/queryParams`, plain ?? queryParams), ...shared };
  const withBody = {
    bodyType: fixed(bodyType),
    body: bodyPart(plain ?? body ?? { type: bodyType === "text" ? "string" : "object" }),
    queryParams: optional(`${INPUT}/queryParams`, queryParams),
    ...shared,
  };
  const answer = output && {
    type: {
      example: isObject(output) && output.type === "string" ? "text" : "json",
      schema: { type: "string" },
    },
    example: optional("#/properties/output/properties/example", output),
  };
  return [
    ...QUERY_METHODS.map((method) => assemble(method, withQuery, [], answer)),
    ...BODY_METHODS.map((method) => assemble(method, withBody, ["bodyType", "body"], answer)),
  ];
}

export function withPath(entry: Entry, { routeTemplate, pathParams }: TemplatedPath): Entry {
  return { ...entry, info: { ...entry.info, input: { ...entry.info.input, pathParams } }, routeTemplate };
}

function assemble(
  method: string,
  parts: Parts,
  required: string[],
  answer: Parts | false | undefined,
): Entry {
  const input = {
    type: { example: "http", schema: { type: "string", const: "http" } },
    method: fixed(method),
    ...parts,
  };
  return {
    info: {
      input: { ...pick(input, "example"), method },
      ...(answer && { output: pick(answer, "example") }),
    },
    schema: {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      type: "object",
      properties: {
        input: {
          type: "object",
          properties: pick(input, "schema"),
          required: ["type", "method", ...required],
          additionalProperties: false,
        },
        ...(answer && { output: { type: "object", properties: pick(answer, "schema"), required: ["type"] } }),
      },
      required: ["input"],
    },
  };
}

function pick(parts: Parts, side: keyof Part): JsonObject {
  return Object.fromEntries(
    Object.entries(parts).flatMap(([name, part]) => (part?.[side] === undefined ? [] : [[name, part[side]]])),
  );
}

function fixed(value: string): Part {
  return { example: value, schema: { type: "string", enum: [value] } };
}

function optional(pointer: string, schema: Schema | undefined): Part | undefined {
  if (schema === undefined) return undefined;
  const example = exampleOf(schema);
  return { schema: movedTo(pointer, schema), example: surelyFits(example, schema) ? example : undefined };
}

/** A body must have an example, and facilitators drop an entry whose example fails, so a doubtful one is allowed by name. */
function bodyPart(schema: Schema): Part {
  const example = exampleOf(schema);
  return surelyFits(example, schema)
    ? { example, schema: movedTo(`${INPUT}/body`, schema) }
    : { example, schema: { anyOf: [movedTo(`${INPUT}/body/anyOf/0`, schema), { const: example }] } };
}
