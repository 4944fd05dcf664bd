import { isObject } from "../data/json";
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
// A passing fault looks like a refusal, so the pause starts short.
const FIRST_PAUSE_MS = 250;
const MAX_PAUSE_MS = 60_000;
// A batch that took longer to fail has timed out.
const REFUSAL_MS = 5000;
const INVALID_REQUEST = -32600;

/** Calls made in one turn of the event loop share one HTTP request, and equal ones one answer, unless `batchSize` is 1. */
export function rpcEndpoint(url: URL, batchSize: number, transport?: Transport): Endpoint {
  const post = jsonPoster(url, MAX_REPLY_BYTES, transport);
  const queue: Waiting[] = [];
  const queued = new Map<string, Promise<RpcReply | undefined>>();
  let unbatchedUntil = 0;
  let pauseMs = FIRST_PAUSE_MS;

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

  async function send(first: Waiting, others: Waiting[]): Promise<void> {
    const batch = [first, ...others];
    const startedAt = performance.now();
    const body = await post(batch.map(({ call }, id) => message(call, id)));
    // Answers may come in any order.
    const byId = new Map((Array.isArray(body) ? body : []).filter(isObject).map((item) => [item.id, item]));
    const replies = batch.map((_waiting, id) => readReply(byId.get(id)));
    if (replies.some(isUnderstood) || performance.now() - startedAt > REFUSAL_MS) {
      pauseMs = FIRST_PAUSE_MS;
      for (const [id, { resolve }] of batch.entries()) resolve(replies[id]);
      return;
    }
    // Providers refuse batches, or large ones, in many ways. One call alone tells that from being down or rate-limited.
    const probe = await sendOne(first.call);
    first.resolve(probe);
    const takesOne = isUnderstood(probe);
    if (takesOne && Date.now() >= unbatchedUntil) {
      unbatchedUntil = Date.now() + pauseMs;
      pauseMs = Math.min(pauseMs * 4, MAX_PAUSE_MS);
    }
    for (const { call, resolve } of others) {
      if (takesOne) void sendOne(call).then(resolve);
      else resolve(undefined);
    }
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
      const [first, ...others] = queue.splice(0, batchSize);
      if (first) void (others.length > 0 ? send(first, others) : sendOne(first.call).then(first.resolve));
    }
  }

  return (call) => (batchSize === 1 || Date.now() < unbatchedUntil ? sendOne(call) : enqueue(call));
}

function isUnderstood(reply: RpcReply | undefined): boolean {
  return reply !== undefined && reply.error?.code !== INVALID_REQUEST;
}

function readReply(item: unknown): RpcReply | undefined {
  if (!isObject(item)) return undefined;
  const { result, error } = item;
  if (!error) return result === undefined ? undefined : { result };
  if (!isObject(error) || typeof error.code !== "number") return undefined;
  const message = typeof error.message === "string" ? error.message : "";
  return { error: { code: error.code, message, data: error.data } };
}
