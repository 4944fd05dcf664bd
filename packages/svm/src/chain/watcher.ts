import type { Cluster } from "./cluster";
import { type Fate, follow, type Sent } from "./follow";

// Several times a blockhash's life. Only a node that is down takes this long.
const GIVE_UP_MS = 5 * 60_000;

/** A caller waits `timeoutMs` at most. The rebroadcasting goes on without it, and a later caller joins in. */
export function createWatcher(cluster: Cluster, timeoutMs: number): (sent: Sent) => Promise<Fate> {
  const following = new Map<string, Promise<Fate>>();
  return (sent) => {
    const fate =
      following.get(sent.signature) ??
      follow(cluster, sent, AbortSignal.timeout(GIVE_UP_MS), { keepAlive: false }).finally(() =>
        following.delete(sent.signature),
      );
    following.set(sent.signature, fate);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, timeoutMs, "unknown");
      fate.then(resolve).finally(() => clearTimeout(timer));
    });
  };
}
