import {
  type AnyObjectSchema,
  getParseErrorMessage,
  safeParseAsync,
} from "@modelcontextprotocol/sdk/server/zod-compat.js";
import { toJsonSchemaCompat } from "@modelcontextprotocol/sdk/server/zod-json-schema-compat.js";
import type { JsonSchemaValidator } from "@modelcontextprotocol/sdk/validation";
import { AjvJsonSchemaValidator } from "@modelcontextprotocol/sdk/validation/ajv";
import type { JsonObject } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";

// The SDK's server checks structured content with zod, and its client with the JSON Schema that `tools/list` shows.
// They differ: zod overlooks extra fields, fills in defaults and coerces, and the client does none of that.

const MAX_VALIDATORS = 256;

// By the schema's text, since a stateless server makes its schemas anew for each request.
const validators = new Map<string, JsonSchemaValidator<unknown>>();

/** The content if both checks pass, or else what zod makes of it if that passes both. Throws otherwise. */
export async function fitOutput(
  schema: AnyObjectSchema,
  content: JsonObject | undefined,
): Promise<JsonObject> {
  if (!content) throw broken("It has no structuredContent.");
  const parsed = await parse(schema, content);
  const listed = listingOf(schema);
  const validate = listed ? validatorFor(listed) : undefined;
  if (!listed || validate?.(content).valid) return content;

  // With no validator too, since the JSON Schema describes zod's output.
  const repaired: JsonObject = JSON.parse(JSON.stringify(parsed));
  const verdict = validate?.(repaired);
  if (verdict?.valid === false) throw broken(verdict.errorMessage);
  await parse(schema, repaired);
  return repaired;
}

/** The SDK's client checks an error's structured content too. */
export function suitsClient(schema: AnyObjectSchema, content: JsonObject): boolean {
  const listed = listingOf(schema);
  return !listed || validatorFor(listed)?.(content).valid === true;
}

/** JSON writes a Date as text, and the SDK's server wants the Date back where the schema asks for one. */
export async function withDates(schema: AnyObjectSchema, content: JsonObject): Promise<JsonObject> {
  const output = await safeParseAsync(schema, content);
  if (output.success) return content;
  const { issues = [] } = output.error as { issues?: { expected?: string; path: (string | number)[] }[] };
  const copy = structuredClone(content);
  for (const { path } of issues.filter(({ expected }) => expected === "date")) {
    const parent = path
      .slice(0, -1)
      .reduce<unknown>((value, key) => (value as JsonObject | undefined)?.[key], copy);
    const [holder, key] = [parent as JsonObject, String(path.at(-1))];
    if ((isObject(parent) || Array.isArray(parent)) && typeof holder[key] === "string")
      holder[key] = new Date(holder[key]);
  }
  return copy;
}

async function parse(schema: AnyObjectSchema, content: JsonObject): Promise<unknown> {
  const output = await safeParseAsync(schema, await withDates(schema, content));
  if (output.success) return output.data;
  throw broken(getParseErrorMessage(output.error));
}

/** `undefined` if the schema has no JSON form, and so no client has seen it. */
function listingOf(schema: AnyObjectSchema): string | undefined {
  try {
    return JSON.stringify(toJsonSchemaCompat(schema, { strictUnions: true, pipeStrategy: "output" }));
  } catch {
    return undefined;
  }
}

/** `undefined` if the runtime forbids generated code, as Workers do. */
function validatorFor(listed: string): JsonSchemaValidator<unknown> | undefined {
  try {
    const validate = validators.get(listed) ?? new AjvJsonSchemaValidator().getValidator(JSON.parse(listed));
    if (validators.size >= MAX_VALIDATORS) validators.clear();
    validators.set(listed, validate);
    return validate;
  } catch {
    return undefined;
  }
}

function broken(problem: string): TypeError {
  return new TypeError(`The tool's result breaks its output schema: ${problem}`);
}
