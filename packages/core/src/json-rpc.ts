import { isObject } from "./json";
import { jsonPoster, type Transport } from "./post-json";

export interface RpcCall {
  method: string;
  params?: unknown;
}

export interface RpcReply {
  result?: unknown;
  error?: { code: number; message: string; data?: unknown };
}

/** Resolves to `undefined` if the node gave no answer. */
export type Endpoint = (call: RpcCall) => Promise<RpcReply | undefined>;

interface Waiting {
  call: RpcCall;
  resolve(reply: RpcReply | undefined): void;
}

// A batch of receipts, each with a hundred logs.
const MAX_REPLY_BYTES = 32 * 2 ** 20;
const UNBATCHED_MS = 600_000;

/** Calls made in one turn of the event loop share one HTTP request, and equal ones one answer, unless `batchSize` is 1. */
export function rpcEndpoint(url: URL, batchSize: number, transport?: Transport): Endpoint {
  const post = jsonPoster(url, MAX_REPLY_BYTES, transport);
  const queue: Waiting[] = [];
  const queued = new Map<string, Promise<RpcReply | undefined>>();
  let takesBatches = false;
  let unbatchedUntil = 0;

  const message = ({ method, params = [] }: RpcCall, id: number): object => ({
    jsonrpc: "2.0",
    id,
    method,
    params,
  });
  const sendOne: Endpoint = async (call) => {
    const body = await post(message(call, 1));
    // An error with no id is a gateway's, and says nothing of whether the node got the call.
    return isObject(body) && (body.id === 1 || !body.error) ? readReply(body) : undefined;
  };

  async function send(batch: Waiting[]): Promise<void> {
    const body = await post(batch.map(({ call }, id) => message(call, id)));
    // Some providers refuse every batch, with one error for the whole of it.
    if (!takesBatches && isObject(body) && body.error) {
      unbatchedUntil = Date.now() + UNBATCHED_MS;
      for (const { call, resolve } of batch) void sendOne(call).then(resolve);
      return;
    }
    takesBatches ||= Array.isArray(body);
    // Answers may come in any order.
    const replies = new Map(
      (Array.isArray(body) ? body : []).filter(isObject).map((item) => [item.id, item]),
    );
    batch.forEach(({ resolve }, id) => {
      resolve(readReply(replies.get(id)));
    });
  }

  function enqueue(call: RpcCall): Promise<RpcReply | undefined> {
    const key = JSON.stringify([call.method, call.params]);
    const reply =
      queued.get(key) ??
      new Promise<RpcReply | undefined>((resolve) => {
        if (queue.push({ call, resolve }) === 1) setImmediate(flush);
      });
    queued.set(key, reply);
    return reply;
  }

  function flush(): void {
    queued.clear();
    while (queue.length > 0) {
      const batch = queue.splice(0, batchSize);
      const [first, second] = batch;
      if (first && !second) void sendOne(first.call).then(first.resolve);
      else void send(batch);
    }
  }

  return (call) => (batchSize === 1 || Date.now() < unbatchedUntil ? sendOne(call) : enqueue(call));
}

function readReply(item: unknown): RpcReply | undefined {
  if (!isObject(item)) return undefined;
  const { result, error } = item;
  if (!error) return result === undefined ? undefined : { result };
  if (!isObject(error) || typeof error.code !== "number") return undefined;
  const message = typeof error.message === "string" ? error.message : "";
  return { error: { code: error.code, message, data: error.data } };
}
