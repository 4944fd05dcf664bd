import { validate } from "@cfworker/json-schema";
import type { JsonObject } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";

// The validator never sees an outsider's schema, only a copy with known keywords and no references.
// That copy is a tree, so the work is at most its size times the size of the value.

type Copy = JsonObject | boolean;

const MAX_WORK = 200_000;
const MAX_SCHEMA_SIZE = 4000;
const MAX_DEPTH = 48;
const CHARACTERS_PER_STEP = 16;

const words = (text: string): Set<string> => new Set(text.split(/\s+/));
const PLAIN =
  words(`type const enum required dependentRequired minimum maximum exclusiveMinimum exclusiveMaximum
  multipleOf minLength maxLength minItems maxItems uniqueItems minContains maxContains minProperties maxProperties`);
const ONE = words(`items additionalProperties unevaluatedItems unevaluatedProperties contains propertyNames
  not if then else`);
const LISTS = words("allOf anyOf oneOf prefixItems");
const MAPS = words("properties dependentSchemas");
// The validator would run a regular expression for each.
const UNCHECKED = words("pattern patternProperties format");
// These could refuse a good value if what they depend on has gone unchecked.
const NEEDS_ALL = words("not if contains");

class Unusable extends Error {}

/** Why `info` is not known to fit `schema`, if it is not. */
export function validationFailure(info: unknown, schema: JsonObject): string | undefined {
  try {
    const value: unknown = JSON.parse(JSON.stringify(info));
    const copy = boundedCopy(schema, countValues(value));
    return validate(value, copy, "2020-12", {}).valid ? undefined : "its info does not fit its schema";
  } catch (error) {
    return error instanceof Unusable ? error.message : "its schema is malformed";
  }
}

function boundedCopy(root: JsonObject, values: number): Copy {
  let budget = Math.min(MAX_SCHEMA_SIZE, MAX_WORK / values);
  let unchecked = 0;

  function spend(steps: number, depth: number): void {
    budget -= steps;
    if (budget < 0 || depth > MAX_DEPTH)
      throw new Unusable("its schema is recursive or costs too much to check");
  }

  function copyKeyword(keyword: string, rule: unknown, depth: number): unknown {
    const child = (node: unknown): Copy => copy(node, depth + 1);
    if (keyword === "$ref") {
      spend(JSON.stringify(rule).length / CHARACTERS_PER_STEP, depth);
      return child(resolve(root, rule));
    }
    if (ONE.has(keyword)) return child(rule);
    if (LISTS.has(keyword)) return (rule as unknown[]).map(child);
    if (MAPS.has(keyword)) {
      spend(Object.keys(rule as JsonObject).join().length / CHARACTERS_PER_STEP, depth);
      return Object.fromEntries(
        Object.entries(rule as JsonObject).map(([name, node]) => [name, child(node)]),
      );
    }
    // Uniqueness compares every pair.
    spend(keyword === "uniqueItems" ? values : JSON.stringify(rule).length / CHARACTERS_PER_STEP, depth);
    return rule;
  }

  function copy(node: unknown, depth: number): Copy {
    spend(1, depth);
    if (typeof node === "boolean") return node;
    if (!isObject(node)) throw new TypeError("Not a schema.");
    const uncheckedAtStart = unchecked;
    const kept: JsonObject = {};
    const also: unknown[] = [];
    for (const [keyword, rule] of Object.entries(node)) {
      spend(1 / CHARACTERS_PER_STEP, depth);
      if (UNCHECKED.has(keyword)) unchecked++;
      if (keyword !== "$ref" && ![PLAIN, ONE, LISTS, MAPS].some((known) => known.has(keyword))) continue;
      const before = unchecked;
      const copied = copyKeyword(keyword, rule, depth);
      const isWhole = unchecked === before;
      if (keyword === "$ref") also.push(copied);
      else if (keyword === "oneOf" && !isWhole) also.push({ anyOf: copied });
      else if (isWhole || !NEEDS_ALL.has(keyword)) kept[keyword] = copied;
    }
    if ("patternProperties" in node) delete kept.additionalProperties;
    if (unchecked > uncheckedAtStart) {
      delete kept.unevaluatedProperties;
      delete kept.unevaluatedItems;
    }
    return also.length > 0 ? { ...kept, allOf: also.concat(kept.allOf ?? []) } : kept;
  }

  return copy(root, 0);
}

function resolve(root: JsonObject, reference: unknown): unknown {
  const [start, ...steps] = typeof reference === "string" ? reference.split("/") : [];
  if (start !== "#") throw new Unusable("its schema refers to something outside itself");
  return steps.reduce<unknown>((node, step) => {
    const key = decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~");
    return node && Object.hasOwn(node, key) ? (node as JsonObject)[key] : undefined;
  }, root);
}

/** Long text counts as several values, since some keywords read all of it. */
function countValues(value: unknown): number {
  if (typeof value === "string") return 1 + Math.floor(value.length / 256);
  if (typeof value !== "object" || value === null) return 1;
  return Object.entries(value).reduce((sum, [key, item]) => sum + countValues(key) + countValues(item), 1);
}
