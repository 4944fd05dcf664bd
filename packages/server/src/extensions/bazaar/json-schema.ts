import { ConfigurationError, type JsonObject } from "@tollway/core";
import { isObject, quote } from "@tollway/core/internal/data";

export type Schema = JsonObject | boolean;

export const TYPES = ["string", "number", "integer", "boolean", "object", "array", "null"];

const ONE = `items additionalProperties unevaluatedItems unevaluatedProperties contains propertyNames
  not if then else`.split(/\s+/);
const LISTS = ["allOf", "anyOf", "oneOf", "prefixItems"];
const MAPS = ["properties", "patternProperties", "dependentSchemas", "$defs", "definitions"];
const NUMBERS = `minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength
  minItems maxItems minContains maxContains minProperties maxProperties`.split(/\s+/);

const isText = (value: unknown): boolean => typeof value === "string";
const isFilled = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > 0;

const CHECKS = new Map<string, (value: unknown) => boolean>([
  ...NUMBERS.map((keyword) => [keyword, Number.isFinite] as const),
  ...LISTS.map((keyword) => [keyword, isFilled] as const),
  ...MAPS.map((keyword) => [keyword, isObject] as const),
  ...["title", "description", "format", "$ref"].map((keyword) => [keyword, isText] as const),
  [
    "type",
    (value) => isFilled([value].flat()) && [value].flat().every((type) => TYPES.includes(type as string)),
  ],
  ["required", (value) => typeof value === "boolean" || (Array.isArray(value) && value.every(isText))],
  ["enum", isFilled],
  ["examples", Array.isArray],
  ["uniqueItems", (value) => typeof value === "boolean"],
  ["pattern", isPattern],
]);

/** Checks a seller's schema, and gives it in a form that can sit inside another. `name` is for errors. */
export function readSchema(name: string, root: unknown): Schema {
  function read(node: unknown, path: string): Schema {
    if (typeof node === "boolean") return node;
    if (!isObject(node)) throw malformed(path);
    const wrong = Object.keys(node).find((keyword) => CHECKS.get(keyword)?.(node[keyword]) === false);
    if (wrong) throw malformed(`${path}.${wrong}`);
    if (typeof node.$ref === "string" && !resolves(node.$ref, root)) {
      throw new ConfigurationError(`${quote(`${path}.$ref`)} points at nothing in the same schema.`, {
        hint: 'Write it like "#/$defs/item".',
      });
    }
    const { $schema: _dialect, $id: _id, required: _required, ...rest } = node;
    const required = requiredBy(node);
    return {
      ...mapChildren(rest, (child, step) => read(child, `${path}.${step}`)),
      ...(required.length > 0 && { required }),
    };
  }
  return read(root, name);
}

/** References count from the top of the document, so they move with the schema. */
export function movedTo(pointer: string, schema: Schema): Schema {
  if (typeof schema === "boolean") return schema;
  const moved = mapChildren(schema, (child) => movedTo(pointer, child as Schema));
  return typeof moved.$ref === "string" ? { ...moved, $ref: pointer + moved.$ref.slice(1) } : moved;
}

/** v1 marks a field with `required: true`, where JSON Schema lists it in the parent. */
function requiredBy({ required, properties = {} }: JsonObject): unknown[] {
  const marked = Object.entries(properties as JsonObject)
    .filter(([, field]) => isObject(field) && field.required === true)
    .map(([name]) => name);
  return [...new Set([...(Array.isArray(required) ? required : []), ...marked])];
}

function mapChildren(node: JsonObject, change: (child: unknown, step: string) => Schema): JsonObject {
  const changed = Object.entries(node).map(([keyword, value]) => {
    if (ONE.includes(keyword)) return [keyword, change(value, keyword)];
    if (!LISTS.includes(keyword) && !MAPS.includes(keyword)) return [keyword, value];
    const children = Object.entries(value as JsonObject).map(
      ([key, child]) => [key, change(child, `${keyword}.${key}`)] as const,
    );
    return [
      keyword,
      Array.isArray(value) ? children.map(([, child]) => child) : Object.fromEntries(children),
    ];
  });
  return Object.fromEntries(changed);
}

function resolves(reference: string, root: unknown): boolean {
  const [start, ...steps] = reference.split("/");
  const target = steps.reduce<unknown>((node, step) => {
    const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
    return node && Object.hasOwn(node, key) ? (node as JsonObject)[key] : undefined;
  }, root);
  return start === "#" && (isObject(target) || typeof target === "boolean");
}

function isPattern(value: unknown): boolean {
  try {
    return typeof value === "string" && Boolean(new RegExp(value, "u"));
  } catch {
    return false;
  }
}

function malformed(path: string): ConfigurationError {
  return new ConfigurationError(`${quote(path)} is not valid JSON Schema.`, {
    hint: "Discovery uses draft 2020-12.",
  });
}
