import { isObject } from "@tollway/core/internal/data";
import * as z from "zod/mini";

export type Method = (params: unknown[]) => unknown;
export type Methods = Record<string, Method>;

export class RpcError extends Error {
  readonly code: number;
  readonly data: unknown;

  constructor(code: number, message: string, data?: unknown) {
    super(message);
    this.code = code;
    this.data = data;
  }
}

export const MAX_REQUEST_BYTES = 1024 * 1024;

const requestSchema = z.object({
  jsonrpc: z.literal("2.0"),
  id: z.optional(z.union([z.string(), z.number(), z.null()])),
  method: z.string(),
  params: z.nullish(z.array(z.unknown())),
});

export function invalidParams(message: string): RpcError {
  return new RpcError(-32602, message);
}

/** A method with one schema for each positional parameter. A null parameter counts as absent. */
export function method<const Schemas extends readonly z.ZodMiniType[]>(
  schemas: Schemas,
  run: (...params: { -readonly [Index in keyof Schemas]: z.output<Schemas[Index]> }) => unknown,
): Method {
  return (params) => {
    const values = schemas.map((schema, index) => {
      const parsed = schema.safeParse(params[index] ?? undefined);
      if (parsed.success) return parsed.data;
      const path = [index, ...(parsed.error.issues[0]?.path ?? [])].join(".");
      throw invalidParams(`Invalid params: parameter ${path} is missing, malformed or not supported.`);
    });
    return run(...(values as Parameters<typeof run>));
  };
}

/** JSON in which a bigint is a bare number with every digit, which is how a validator writes a u64. */
export function stringify(value: unknown): string {
  if (typeof value === "bigint") return `${value}`;
  if (Array.isArray(value)) return `[${value.map(stringify).join(",")}]`;
  if (!isObject(value)) return JSON.stringify(value ?? null);
  if (typeof value.toJSON === "function") return stringify(value.toJSON());
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${stringify(field)}`).join(",")}}`;
}

function failure(id: unknown, { code, message, data }: RpcError): object {
  return { jsonrpc: "2.0", error: { code, message, data }, id };
}

function call(methods: Methods, input: unknown): object | undefined {
  const request = requestSchema.safeParse(input);
  if (!request.success) return failure(null, new RpcError(-32600, "Invalid request"));
  const { id, method: name, params } = request.data;
  let response: object;
  try {
    const run = Object.hasOwn(methods, name) ? methods[name] : undefined;
    if (!run) throw new RpcError(-32601, "Method not found");
    response = { jsonrpc: "2.0", result: run(params ?? []) ?? null, id };
  } catch (error) {
    response = failure(
      id,
      error instanceof RpcError ? error : new RpcError(-32603, `Internal error: ${error}`),
    );
  }
  return id === undefined ? undefined : response;
}

/** Answers a request or a batch. Notifications get an empty answer. */
export function answer(methods: Methods, text: string): string {
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    return stringify(failure(null, new RpcError(-32700, "Parse error")));
  }
  const batch: unknown[] | undefined = Array.isArray(body) && body.length > 0 ? body : undefined;
  const responses = (batch ?? [body]).flatMap((request) => call(methods, request) ?? []);
  return responses.length === 0 ? "" : stringify(batch ? responses : responses[0]);
}
