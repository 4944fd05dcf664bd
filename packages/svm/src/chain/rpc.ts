import { BlockchainError, NetworkError } from "@tollway/core";
import { limits, parseJson, readPrefix } from "@tollway/core/internal";
import * as z from "zod/mini";

export type Rpc = <Result>(
  method: string,
  params: unknown[],
  schema: z.ZodMiniType<Result>,
) => Promise<Result>;

const TIMEOUT_MS = 10_000;

const replySchema = z.object({
  result: z.optional(z.unknown()),
  error: z.optional(z.nullable(z.object({ code: z.number(), data: z.optional(z.unknown()) }))),
});

/** The node answered, with an error. Its text is left out, because a provider may repeat the API key in it. */
export class RpcRejection extends BlockchainError {
  readonly rpcCode: number;
  /** The transaction's error, when a preflight simulation failed. */
  readonly transactionError: unknown;

  constructor(method: string, code: number, data: unknown) {
    super(`The RPC node answered ${method} with error ${code}.`);
    this.rpcCode = code;
    this.transactionError = z.object({ err: z.unknown() }).safeParse(data).data?.err ?? undefined;
  }
}

/** Not web3.js's `Connection`, which has no time-out, logs to the console, and puts the URL in its errors. */
export function createRpc(target: URL): Rpc {
  const url = new URL(target);
  const headers = new Headers({ "content-type": "application/json" });
  if (url.username || url.password) {
    headers.set("authorization", `Basic ${btoa(decodeURIComponent(`${url.username}:${url.password}`))}`);
    url.username = "";
    url.password = "";
  }

  async function post(method: string, params: unknown[]): Promise<z.output<typeof replySchema>> {
    try {
      const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
      const response = await fetch(url, {
        method: "POST",
        headers,
        body,
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      return replySchema.parse(parseJson((await readPrefix(response.body, limits.body)).bytes));
    } catch {
      throw new NetworkError(`The RPC node did not answer ${method}.`, { hint: "Check rpcUrl." });
    }
  }

  return async (method, params, schema) => {
    const { result, error } = await post(method, params);
    if (error) throw new RpcRejection(method, error.code, error.data);
    const parsed = schema.safeParse(result);
    if (!parsed.success) throw new BlockchainError(`The RPC node's answer to ${method} cannot be read.`);
    return parsed.data;
  };
}

/** Most answers say which slot they were read at. */
export function atSlot<Value>(
  value: z.ZodMiniType<Value>,
): z.ZodMiniType<{ context: { slot: number }; value: Value }> {
  return z.object({ context: z.object({ slot: z.number() }), value }) as z.ZodMiniType<{
    context: { slot: number };
    value: Value;
  }>;
}
