import { X402Error } from "@tollway/core";
import { guardedStore } from "@tollway/core/internal/store";
import type { Assembly } from "./assemble";
import { codeOf } from "./call";

export interface Check {
  name: string;
  ok: boolean;
  problem?: string;
}

export async function assertStoreAnswers({ store }: Assembly): Promise<void> {
  await guardedStore(store).get("proxy-check");
}

/** What the proxy depends on, but can start without. */
export function checkPeers({ settings, upstreams, gate }: Assembly): Promise<Check[]> {
  return Promise.all([
    check("upstream", upstreams.http.probe),
    ...(settings.wsUpstream ? [check("wsUpstream", upstreams.ws.probe)] : []),
    ...(settings.facilitator ? [check("facilitator", gate.base.ready)] : []),
  ]);
}

export async function check(name: string, step: () => Promise<void>): Promise<Check> {
  try {
    await step();
    return { name, ok: true };
  } catch (error) {
    const problem =
      error instanceof X402Error
        ? error.message
        : `It cannot be reached (${codeOf(error)}). Check its URL, and that it is running.`;
    return { name, ok: false, problem };
  }
}
