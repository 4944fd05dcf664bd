import { NetworkError } from "@tollway/core";
import { jsonPoster } from "@tollway/core/internal/chains";
import { isObject, limits } from "@tollway/core/internal/data";
import type { Client } from "viem";
import type { Session } from "./method";

/** Resolves to `undefined` if the call reverts. Its errors hold no URL. */
export type Node = (method: "eth_call" | "eth_chainId", params?: unknown[]) => Promise<unknown>;

function afterFailure(error: unknown): undefined {
  const { code, message } = isObject(error) ? error : { code: 0, message: "" };
  if (code === 3 || /revert/i.test(String(message))) return undefined;
  throw new NetworkError("The wallet's RPC node did not answer.", { hint: "Check its URL." });
}

export function nodeAt(url: URL): Node {
  const post = jsonPoster(url, limits.body);
  return async (method, params = []) => {
    const reply = await post({ jsonrpc: "2.0", id: 1, method, params });
    return isObject(reply) && reply.result ? reply.result : afterFailure(isObject(reply) && reply.error);
  };
}

export function nodeOf({ request }: Pick<Client, "request">): Node {
  return (method, params) =>
    request<{ Parameters: unknown; ReturnType: unknown }>({ method, params }, { retryCount: 0 }).catch(
      afterFailure,
    );
}

export function readerOn(node: Node): NonNullable<Session["read"]> {
  return async (to, data) => {
    const result = await node("eth_call", [{ to, data }, "latest"]);
    return typeof result === "string" && /^0x[0-9a-f]{64}/i.test(result)
      ? BigInt(result.slice(0, 66))
      : undefined;
  };
}
