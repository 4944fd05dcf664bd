export function nowSeconds(): number {
  return Math.floor(Date.now() / 1000);
}

/** Rejects with the signal's reason as soon as it aborts. */
export function sleep(ms: number, signal?: AbortSignal | null, { keepAlive = true } = {}): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", abort);
      resolve();
    }, ms);
    if (!keepAlive) timer.unref?.();
    signal?.addEventListener("abort", abort, { once: true });
  });
}

/** Stops waiting for a task that takes no signal of its own. */
export function abortable<Result>(task: Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
  if (!signal) return task;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    task.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Repeats `task` without keeping a Node process alive. Returns the function that stops it. */
export function repeat(ms: number, task: () => void): () => void {
  const timer = setInterval(task, ms);
  timer.unref?.();
  return () => clearInterval(timer);
}

/** What `Promise.withResolvers` gives on newer runtimes. */
export function deferred<Value>(): { promise: Promise<Value>; resolve(value: Value): void } {
  let resolve: (value: Value) => void = () => {};
  const promise = new Promise<Value>((given) => {
    resolve = given;
  });
  return { promise, resolve };
}
