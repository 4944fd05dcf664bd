import type { ClientOptions } from "@tollway/client";
import { ConfigurationError, NetworkError, type Receipt, type Store, X402Error } from "@tollway/core";
import { wholeNumber } from "@tollway/core/internal/config";
import { readPrefix } from "@tollway/core/internal/data";
import { guardedStore } from "@tollway/core/internal/store";
import { abortable } from "@tollway/core/internal/time";
import type { Clients } from "./clients";
import { fetchAnew, resume } from "./exchange";
import { type Failure, failureOf, findInterrupt, StatusError } from "./failure";
import { type Guard, systemResolver, tcpConnector } from "./guard";
import type { RequestOptions } from "./options";
import type { PaidRequest } from "./request";
import { runs } from "./run";
import { openTransport } from "./transport";
import { idOf, type Slot, takeSlot } from "./unfinished";

export interface Content {
  status: number;
  text: string;
  isWhole: boolean;
  receipt: Receipt | undefined;
}

export type Result = { content: Content } | { failure: Failure; isPaymentRequired: boolean };

export interface CallOptions {
  /** Runs under the call's time limit and guard. */
  clients(guard: Guard): Clients | Promise<Clients>;
  signal: AbortSignal | undefined;
  /** What the last pass reported. It is checkpointed, and so may outlive the store. */
  lastError?: unknown;
}

/** Rejects only when the graph aborts or interrupts. */
export type Caller = (request: PaidRequest, options: CallOptions) => Promise<Result>;

export interface CallerOptions extends RequestOptions, Pick<ClientOptions, "credits"> {
  store: Store;
  maxResponseBytes: number;
  /** Whether the start of a long body will do. */
  mayTruncate: boolean;
}

const MAX_RESPONSE_BYTES = 256 * 2 ** 20;

export function createCaller(options: CallerOptions): Caller {
  const { resolve = systemResolver, connect = tcpConnector, mayTruncate, credits = [] } = options;
  if (typeof resolve !== "function" || typeof connect !== "function")
    throw new ConfigurationError("resolve and connect must be functions.");
  const maxBytes = wholeNumber("maxResponseBytes", options.maxResponseBytes, 1, MAX_RESPONSE_BYTES);
  const timeoutMs = wholeNumber("timeoutMs", options.timeoutMs ?? 60_000);
  const store = guardedStore(options.store);
  const topUps = credits.map(({ topUpUrl }) => routeOf(topUpUrl));

  async function collect(
    clients: Clients,
    request: PaidRequest,
    slot: Slot,
    signal: AbortSignal,
  ): Promise<Content> {
    const client = clients(request.cap);
    const { response, receipt } = await (slot.sending
      ? resume([clients(), client], request, slot.sending, signal)
      : fetchAnew(client, request, signal));

    const { bytes, complete } = await abortable(readPrefix(response.body, maxBytes), signal);
    // Streaming leaves out a character that the limit has cut in two.
    const text = new TextDecoder().decode(bytes, { stream: !complete });
    if (!response.ok) throw new StatusError(response.status, text);
    if (!complete && !mayTruncate) {
      throw new X402Error("BODY_TOO_LARGE", `The response is larger than ${maxBytes} bytes.`, {
        hint: "Raise maxResponseBytes in createPaymentNodes.",
      });
    }
    await slot.clear();
    return { status: response.status, text, isWhole: complete, receipt };
  }

  return async (request, { clients, signal: outer, lastError }) => {
    outer?.throwIfAborted();
    const ending = new AbortController();
    const { signal } = ending;
    const stop = (reason: unknown): void => ending.abort(reason);
    const forward = (): void => stop(outer?.reason);
    outer?.addEventListener("abort", forward);
    const timer = setTimeout(() => stop(new NetworkError(`The call took over ${timeoutMs} ms.`)), timeoutMs);
    const guard = { allowLocal: request.allowLocal, resolve, connect, signal };
    const transport = openTransport(guard);

    const mark = `[payment ${idOf(request).slice(0, 16)}]`;
    let isOwed = typeof lastError === "string" && lastError.includes(mark);
    let isChallenged = false;
    let slot: Slot | undefined;
    try {
      slot = await takeSlot(store, request, signal);
      if (isOwed && !slot.sending) throw paymentLost();
      isOwed = false;
      const run = {
        transport,
        slot,
        stop,
        isTopUp: (url: string) => topUps.includes(routeOf(url)) && url !== request.url,
        onChallenge: () => {
          isChallenged = true;
        },
      };
      return { content: await runs.run(run, collect, await clients(guard), request, slot, signal) };
    } catch (error) {
      outer?.throwIfAborted();
      const interrupt = findInterrupt(error);
      if (interrupt) throw interrupt;
      const failure = failureOf(signal.aborted ? signal.reason : error);
      if (isOwed || slot?.sending) return { failure: asPending(failure, mark), isPaymentRequired: true };
      return { failure, isPaymentRequired: isChallenged && !(error instanceof StatusError) };
    } finally {
      clearTimeout(timer);
      outer?.removeEventListener("abort", forward);
      await Promise.all([slot?.release(), transport.close()]);
    }
  };
}

function routeOf(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}

function paymentLost(): X402Error {
  return new X402Error(
    "SETTLEMENT_PENDING",
    "An earlier payment may have been taken, and it is not in the store. Set payment_error to an empty string to pay again.",
  );
}

function asPending({ code, message, hint }: Failure, mark: string): Failure {
  const problem =
    code === "SETTLEMENT_PENDING" ? message : `A payment may have been taken. ${code}: ${message}`;
  return {
    code: "SETTLEMENT_PENDING",
    message: `${problem} Repeating the call will not pay twice. ${mark}`,
    hint,
  };
}
