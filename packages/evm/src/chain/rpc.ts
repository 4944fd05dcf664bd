import { BlockchainError, ConfigurationError, NetworkError } from "@tollway/core";
import { type Endpoint, type RpcCall, rpcEndpoint } from "@tollway/core/internal/chains";
import { nodeTransport } from "@tollway/core/internal-node";
import type { EIP1193RequestFn, Hex, PublicRpcSchema } from "viem";

export type Rpc = EIP1193RequestFn<PublicRpcSchema>;

const REVERT_CODE = 3;
// Old compilers end an unknown call on a bad jump or opcode, which each node words in its own way.
const HALTED = /(invalid|bad) ?(jump|instruction|(fe)?opcode)|stack underflow/i;
// The first URL gets another chance after this long.
const FALLBACK_MS = 30_000;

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
      code === REVERT_CODE || this.says(/revert|out ?of ?gas|gas required exceeds/i) || this.says(HALTED);
  }

  says(pattern: RegExp): boolean {
    return pattern.test(this.#text);
  }
}

/** A block's number, or a name for the newest state. */
export type BlockRef = Hex | "latest" | "pending";

export interface RpcOptions {
  urls: readonly URL[];
  chainId: number;
  batchSize: number;
  onCall(method: string, ms: number, ok: boolean): void;
}

export interface Nodes {
  rpc: Rpc;
  /** One result for each URL: what is wrong with it, if anything. */
  probe(): Promise<unknown[]>;
}

/** Tries each node in turn. No error holds a URL or a node's own words. */
export function connectNodes({ urls, chainId, batchSize, onCall }: RpcOptions): Nodes {
  const nodes = urls.map((url, index) =>
    onChain(
      rpcEndpoint(url, batchSize, nodeTransport()),
      chainId,
      urls.length > 1 ? `RPC node ${index + 1}` : "The RPC node",
    ),
  );
  let preferred = { index: 0, until: 0 };

  async function request(call: RpcCall): Promise<unknown> {
    const first = Date.now() < preferred.until ? preferred.index : 0;
    let failure: unknown;
    for (let step = 0; step < nodes.length; step++) {
      const index = (first + step) % nodes.length;
      const startedAt = performance.now();
      const { result, error } = await (nodes[index] as Node).ask(call).then(
        (value) => ({ result: value, error: undefined }),
        (thrown: unknown) => ({ result: undefined, error: thrown }),
      );
      const answered = !error || isVerdict(error);
      onCall(call.method, performance.now() - startedAt, answered);
      if (answered && step > 0) preferred = { index, until: Date.now() + FALLBACK_MS };
      if (!error) return result;
      if (answered) throw error;
      failure = error;
    }
    throw failure;
  }

  return {
    rpc: request as Rpc,
    probe: () => Promise.all(nodes.map(({ checkChain }) => checkChain().catch((error: unknown) => error))),
  };
}

/** Another node would say the same. */
function isVerdict(error: unknown): boolean {
  return (
    error instanceof RpcRejection &&
    (error.reverted || error.says(/already known|already imported|nonce too low|underpriced/i))
  );
}

interface Node {
  ask(call: RpcCall): Promise<unknown>;
  checkChain(): Promise<void>;
}

/** On the wrong chain every payment would look bad, and the fault would be the operator's. */
function onChain(endpoint: Endpoint, chainId: number, name: string): Node {
  let checked: Promise<void> | undefined;

  async function send(call: RpcCall): Promise<unknown> {
    const reply = await endpoint(call);
    if (!reply) throw new NetworkError(`${name} did not answer ${call.method}.`, { hint: "Check its URL." });
    if (reply.error) throw new RpcRejection(call.method, reply.error.code, reply.error.message);
    return reply.result;
  }

  function checkChain(): Promise<void> {
    checked ??= send({ method: "eth_chainId" })
      .then((actual) => {
        if (Number(actual) === chainId) return;
        throw new ConfigurationError(`${name} is on chain ${Number(actual)}, not ${chainId}.`, {
          hint: "Correct its URL, or the network.",
        });
      })
      .catch((error: unknown) => {
        checked = undefined;
        throw error;
      });
    return checked;
  }

  return { checkChain, ask: (call) => checkChain().then(() => send(call)) };
}
