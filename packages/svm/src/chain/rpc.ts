import { BlockchainError, NetworkError } from "@tollway/core";
import { rpcEndpoint, type Transport } from "@tollway/core/internal/chains";
import { isObject } from "@tollway/core/internal/data";
import * as z from "zod/mini";

export type Rpc = <Result>(
  method: string,
  params: unknown[],
  schema: z.ZodMiniType<Result>,
) => Promise<Result>;

export interface RpcOptions {
  /** How many calls may share an HTTP request. Default 1. */
  batchSize?: number;
  transport?: Transport;
  onCall?(method: string, ms: number, ok: boolean): void;
}

/** The node answered, with an error. Its text is left out, because a provider may repeat the API key in it. */
export class RpcRejection extends BlockchainError {
  readonly rpcCode: number;
  /** The transaction's error, when a preflight simulation failed. */
  readonly transactionError: unknown;

  constructor(method: string, code: number, data: unknown) {
    super(`The RPC node answered ${method} with error ${code}.`);
    this.rpcCode = code;
    this.transactionError = (isObject(data) && data.err) || undefined;
  }
}

/** Not web3.js's `Connection`, which has no time-out, logs to the console, and puts the URL in its errors. */
export function createRpc(url: URL, { batchSize = 1, transport, onCall }: RpcOptions = {}): Rpc {
  const endpoint = rpcEndpoint(url, batchSize, transport);
  return async (method, params, schema) => {
    const startedAt = performance.now();
    const reply = await endpoint({ method, params });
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
