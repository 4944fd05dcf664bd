import { jsonPoster } from "@tollway/core/internal";
import * as z from "zod/mini";

export interface RpcCall {
  method: string;
  params?: unknown;
}

const replySchema = z.object({
  id: z.optional(z.unknown()),
  result: z.optional(z.unknown()),
  error: z.optional(z.nullable(z.object({ code: z.number(), message: z.catch(z.string(), "") }))),
});

type Reply = z.output<typeof replySchema>;

/** Resolves to `undefined` if the node gave no answer. */
export type Endpoint = (call: RpcCall) => Promise<Reply | undefined>;

// A batch of receipts, each with a hundred logs.
const MAX_REPLY_BYTES = 32 * 2 ** 20;

/** Calls made in one turn of the event loop share one HTTP request. */
export function batchedEndpoint(url: URL, batchSize: number): Endpoint {
  const post = jsonPoster(url, MAX_REPLY_BYTES);
  const queue: { call: RpcCall; resolve(reply: Reply | undefined): void }[] = [];

  async function send(batch: typeof queue): Promise<void> {
    const calls = batch.map(({ call }, id) => ({
      jsonrpc: "2.0",
      id,
      method: call.method,
      params: call.params ?? [],
    }));
    const body = await post(calls.length === 1 ? calls[0] : calls);
    // Answers may come in any order.
    const replies = new Map(
      [body]
        .flat()
        .map((item) => replySchema.safeParse(item).data)
        .map((reply) => [reply?.id, reply]),
    );
    batch.forEach(({ resolve }, id) => {
      const reply = replies.get(id);
      resolve(reply?.error || reply?.result !== undefined ? reply : undefined);
    });
  }

  function flush(): void {
    while (queue.length > 0) void send(queue.splice(0, batchSize));
  }

  return (call) =>
    new Promise((resolve) => {
      if (queue.push({ call, resolve }) === 1) setImmediate(flush);
    });
}
