import type { JsonObject } from "@tollway/core";
import { canonicalJson, isObject } from "@tollway/core/internal/data";
import type { Schema } from "./json-schema";

const ANNOTATIONS = `title description default example examples deprecated readOnly writeOnly
  $comment $defs definitions`.split(/\s+/);

/** The seller's own example where it gave one, and otherwise the least that the schema asks for. */
export function exampleOf(schema: Schema): unknown {
  if (typeof schema === "boolean") return {};
  const given = givenExamples(schema);
  if (given.length > 0) return given.find((value) => surelyFits(value, schema)) ?? given[0];
  const [type] = [schema.type].flat();
  if (type === "string") return "";
  if (type === "number" || type === "integer") return schema.minimum ?? 0;
  if (type === "boolean") return false;
  if (type === "array") return [];
  if (type === "null") return null;

  const properties = new Map(Object.entries((schema.properties ?? {}) as Record<string, Schema>));
  const shown = [...properties].filter(([, field]) => isObject(field) && givenExamples(field).length > 0);
  const names = new Set([...((schema.required ?? []) as string[]), ...shown.map(([name]) => name)]);
  return Object.fromEntries([...names].map((name) => [name, exampleOf(properties.get(name) ?? true)]));
}

function givenExamples(schema: JsonObject): unknown[] {
  const listed = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  return [
    schema.const,
    schema.example,
    ...listed(schema.examples),
    schema.default,
    ...listed(schema.enum),
  ].filter((value) => value !== undefined);
}

/** Knows the common keywords, and says no to any other, so that a seller needs no validator. */
export function surelyFits(value: unknown, schema: Schema): boolean {
  if (typeof schema === "boolean") return schema;
  return Object.keys(schema).every(
    (keyword) => ANNOTATIONS.includes(keyword) || meets(value, keyword, schema),
  );
}

function meets(value: unknown, keyword: string, schema: JsonObject): boolean {
  const rule = schema[keyword];
  const fields = isObject(value) ? Object.entries(value) : [];
  const known = new Map(Object.entries((schema.properties ?? {}) as Record<string, Schema>));
  const equals = (other: unknown): boolean => canonicalJson(other) === canonicalJson(value);
  switch (keyword) {
    case "type":
      return [rule]
        .flat()
        .some((type) => (type === "integer" ? Number.isInteger(value) : type === typeOf(value)));
    case "const":
      return equals(rule);
    case "enum":
      return (rule as unknown[]).some(equals);
    case "required":
      return isObject(value) && (rule as string[]).every((name) => Object.hasOwn(value, name));
    case "properties":
      return fields.every(([name, field]) => surelyFits(field, known.get(name) ?? true));
    case "additionalProperties":
      return fields.every(([name, field]) => known.has(name) || surelyFits(field, rule as Schema));
    case "items":
      return Array.isArray(value) && value.every((item) => surelyFits(item, rule as Schema));
    case "minimum":
      return typeof value === "number" && value >= Number(rule);
    case "maximum":
      return typeof value === "number" && value <= Number(rule);
    case "minLength":
    case "minItems":
      return lengthOf(value) >= Number(rule);
    case "maxLength":
    case "maxItems":
      return lengthOf(value) <= Number(rule);
    case "pattern":
      return typeof value === "string" && new RegExp(String(rule), "u").test(value);
    default:
      return false;
  }
}

function typeOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}

function lengthOf(value: unknown): number {
  return typeof value === "string" || Array.isArray(value) ? [...value].length : Number.NaN;
}
