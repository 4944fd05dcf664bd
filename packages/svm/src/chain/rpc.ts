import { BlockchainError, NetworkError } from "@tollway/core";
import { jsonPoster, limits } from "@tollway/core/internal";
import * as z from "zod/mini";

export type Rpc = <Result>(
  method: string,
  params: unknown[],
  schema: z.ZodMiniType<Result>,
) => Promise<Result>;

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
export function createRpc(url: URL, onCall?: (method: string, ms: number, ok: boolean) => void): Rpc {
  const post = jsonPoster(url, limits.body);
  return async (method, params, schema) => {
    const startedAt = performance.now();
    const reply = replySchema.safeParse(await post({ jsonrpc: "2.0", id: 1, method, params })).data;
    onCall?.(method, performance.now() - startedAt, reply !== undefined && !reply.error);
    if (!reply) throw new NetworkError(`The RPC node did not answer ${method}.`, { hint: "Check its URL." });
    const { result, error } = reply;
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
