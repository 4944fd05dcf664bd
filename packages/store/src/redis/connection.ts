import { ConfigurationError, X402Error } from "@tollway/core";
import { type Cluster, Redis } from "ioredis";

export type RedisClient = Redis | Cluster;

export interface Connection {
  /** Runs a command, or fails within the deadline. */
  run<Result>(command: (client: RedisClient) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

const MAX_RECONNECT_PAUSE_MS = 500;

export function connect(target: string | RedisClient, timeoutMs: number): Connection {
  const client = typeof target === "string" ? open(target, timeoutMs) : target;
  if (typeof client?.eval !== "function") throw badTarget();
  const waiting = new Set<() => void>();
  let connectionProblem: unknown;
  const wake = (): void => {
    connectionProblem = undefined;
    for (const proceed of waiting) proceed();
  };
  client.on("ready", wake);
  // With no listener, ioredis writes to the console.
  if (client !== target) client.on("error", (error: unknown) => (connectionProblem = error));

  return {
    run: (command) =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(() => {
          waiting.delete(send);
          reject(unavailable(`did not answer within ${timeoutMs} ms`, connectionProblem));
        }, timeoutMs);
        function send(): void {
          waiting.delete(send);
          command(client).then(
            (result) => {
              clearTimeout(timer);
              resolve(result);
            },
            (error: unknown) => {
              clearTimeout(timer);
              reject(unavailable("could not carry out a command", error));
            },
          );
        }
        // Held here and not in ioredis's own queue, where a write would run long after we had reported it failed.
        if (["ready", "wait", "end"].includes(client.status)) send();
        else waiting.add(send);
      }),

    async close() {
      client.off("ready", wake);
      if (client !== target) client.disconnect();
    },
  };
}

function open(url: string, timeoutMs: number): Redis {
  if (!/^rediss?:\/\//.test(url.trim()) || !URL.canParse(url)) throw badTarget();
  return new Redis(url.trim(), {
    retryStrategy: (attempt) => Math.min(attempt * 50, MAX_RECONNECT_PAUSE_MS),
    // A connection that has gone silent is replaced, and what was in flight on it fails at once.
    socketTimeout: 2 * timeoutMs,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    // After a failover, the old primary must be left.
    reconnectOnError: ({ message }) => message.startsWith("READONLY"),
  });
}

function badTarget(): ConfigurationError {
  return new ConfigurationError("redisStore needs a URL, or an ioredis client or cluster.", {
    hint: 'Write it like "redis://127.0.0.1:6379".',
  });
}

/** ioredis's errors carry the command's arguments, passwords and payments included, so only their code is kept. */
function unavailable(problem: string, error: unknown): X402Error {
  const code = error instanceof Error ? /\b[A-Z]{3,}\b/.exec(error.message)?.[0] : undefined;
  return new X402Error("STORE_UNAVAILABLE", "The store cannot be reached.", {
    hint: `Redis ${problem}${code ? ` (${code})` : ""}.`,
  });
}
