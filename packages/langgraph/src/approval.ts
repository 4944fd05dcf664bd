import { AsyncLocalStorageProviderSingleton } from "@langchain/core/singletons";
import type { ApprovalRequest, ClientOptions } from "@tollway/client";
import { ConfigurationError, type Store } from "@tollway/core";
import { digest, isObject } from "@tollway/core/internal/data";
import { abortable } from "@tollway/core/internal/time";
import { findInterrupt } from "./failure";

type Approve = NonNullable<ClientOptions["approve"]>;

/** One pass of a node. LangGraph numbers its interrupts, and replays the answers by number alone. */
interface Pass {
  /** The same on every pass of the node, until it finishes. */
  task: string;
  scratchpad: { interruptCounter: number };
}

const KEEP_MS = 30 * 86_400_000;

/** The last approval of each pass. It rejects once the pass has been interrupted. */
const turns = new WeakMap<Pass["scratchpad"], Promise<unknown>>();

/** Lets an answer to `interrupt()` count only for the offer that was shown, and asks again for any other. */
export function boundToOffer(approve: Approve, store: Store): Approve {
  async function ask(request: ApprovalRequest, pass: Pass): Promise<boolean> {
    const { task, scratchpad } = pass;
    const keyOf = (number: number): string => `asked:{${task}}:${number}`;
    const asked = offerDigest(request);
    const before = scratchpad.interruptCounter;
    let answer: boolean;
    try {
      answer = await abortable(Promise.resolve(approve(request)), request.signal);
    } catch (error) {
      if (findInterrupt(error))
        await store.set(keyOf(scratchpad.interruptCounter), asked, { ttlMs: KEEP_MS });
      throw error;
    }
    const used = Array.from({ length: scratchpad.interruptCounter - before }, (_, at) => before + 1 + at);
    const shown = await Promise.all(used.map((number) => store.get(keyOf(number))));
    // Each round uses up an old answer, so this ends in the right one or in a new interrupt.
    return shown.every((known) => known === asked) ? answer : ask(request, pass);
  }

  return (request) => {
    const pass = currentPass();
    if (!pass) return withoutPausing(approve, request);
    // Parallel calls take turns and share the first interrupt, so that the question shown is the one on record.
    const answer = Promise.resolve(turns.get(pass.scratchpad)).then(() => ask(request, pass));
    const turn = answer.catch((error: unknown) => {
      if (findInterrupt(error)) throw error;
    });
    turn.catch(() => {});
    turns.set(pass.scratchpad, turn);
    return answer;
  };
}

function offerDigest({ url, offer: { scheme, network, asset, payTo, amount } }: ApprovalRequest): string {
  return digest([url, scheme, network, asset, payTo, `${amount}`]);
}

/** Looks where `interrupt()` does. */
function currentPass(): Pass | undefined {
  const config: unknown = AsyncLocalStorageProviderSingleton.getRunnableConfig()?.configurable;
  if (!isObject(config)) return undefined;
  const { thread_id: thread, checkpoint_ns: node, __pregel_scratchpad: scratchpad } = config;
  if (typeof node !== "string" || !countsInterrupts(scratchpad)) return undefined;
  return { task: digest([String(thread), node]), scratchpad };
}

function countsInterrupts(value: unknown): value is Pass["scratchpad"] {
  return isObject(value) && Number.isInteger(value.interruptCounter);
}

async function withoutPausing(approve: Approve, request: ApprovalRequest): Promise<boolean> {
  try {
    return await approve(request);
  } catch (error) {
    if (!findInterrupt(error)) throw error;
    throw new ConfigurationError(
      "With this version of LangGraph, an interrupt cannot be tied to its offer.",
      {
        hint: "Ask for approval without interrupt().",
      },
    );
  }
}
