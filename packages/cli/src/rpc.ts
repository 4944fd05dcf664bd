import { BlockchainError, NetworkError } from "@tollway/core";
import { jsonPoster } from "@tollway/core/internal/chains";
import { isObject, limits, quote } from "@tollway/core/internal/data";
import type * as z from "zod/mini";

export type Rpc = <Result>(
  method: string,
  params: unknown[],
  schema: z.ZodMiniType<Result>,
) => Promise<Result>;

/** JSON-RPC on either chain. Errors name only the host, since the rest of a URL may hold a key. */
export function connectRpc(rpcUrl: string): Rpc {
  const url = new URL(rpcUrl);
  const post = jsonPoster(url, limits.body);
  return async (method, params, schema) => {
    const reply = await post({ jsonrpc: "2.0", id: 1, method, params });
    if (!isObject(reply))
      throw new NetworkError(`The node at ${url.host} did not answer.`, {
        hint: "Check its URL. If it is a sandbox's, check that the sandbox is still running.",
      });
    if (isObject(reply.error)) {
      const { code, message } = reply.error;
      throw new BlockchainError(`The node at ${url.host} refused ${method}: ${quote(message)}.`, {
        details: { isRevert: code === 3 || /revert/i.test(String(message)) },
      });
    }
    const result = schema.safeParse(reply.result);
    if (result.success) return result.data;
    throw new BlockchainError(
      `The node at ${url.host} gave an answer to ${method} that cannot be read exactly.`,
    );
  };
}
