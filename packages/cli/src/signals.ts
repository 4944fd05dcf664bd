import { EXIT } from "./exit";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Calls `stop` on the first signal, and exits on the second. Returns the function that stops listening. */
export function onStopSignal(stop: () => void): () => void {
  let isStopping = false;
  function listener(): void {
    // An exit, unlike death by signal, runs the hooks that end child processes.
    if (isStopping) process.exit(EXIT.interrupted);
    isStopping = true;
    stop();
  }
  for (const signal of SIGNALS) process.on(signal, listener);
  return () => {
    for (const signal of SIGNALS) process.off(signal, listener);
  };
}
