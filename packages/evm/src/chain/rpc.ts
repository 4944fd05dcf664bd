import { BlockchainError, NetworkError } from "@tollway/core";
import { BaseError, type EIP1193RequestFn, http, type PublicRpcSchema, RpcRequestError } from "viem";

export type Rpc = EIP1193RequestFn<PublicRpcSchema>;

const TIMEOUT_MS = 10_000;
const REVERT_CODE = 3;

/** The node answered, with an error. */
export class RpcRejection extends BlockchainError {
  // Private, because a provider's message may repeat the API key in its URL.
  readonly #text: string;
  /** The call ran and failed, as opposed to the node failing to run it. */
  readonly reverted: boolean;

  constructor(method: string, code: number, text: string) {
    super(`The RPC node answered ${method} with error ${code}.`);
    this.#text = text;
    this.reverted =
      code === REVERT_CODE || this.says(/revert|out ?of ?gas|gas required exceeds|invalid opcode/i);
  }

  says(pattern: RegExp): boolean {
    return pattern.test(this.#text);
  }
}

/** viem's errors quote the URL, so none of them is passed on, even as a cause. */
export function createRpc(url: string): Rpc {
  const { request } = http(url, { retryCount: 0, timeout: TIMEOUT_MS })({});
  return (async (call: { method: string; params?: unknown }) => {
    try {
      return await request(call);
    } catch (error) {
      const answer = error instanceof BaseError && error.walk((cause) => cause instanceof RpcRequestError);
      if (answer instanceof RpcRequestError) throw new RpcRejection(call.method, answer.code, answer.details);
      throw new NetworkError(`The RPC node did not answer ${call.method}.`, { hint: "Check rpcUrl." });
    }
  }) as Rpc;
}
