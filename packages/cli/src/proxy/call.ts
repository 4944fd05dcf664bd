import type { IncomingMessage, ServerResponse } from "node:http";
import type { KeyInfo } from "@tollway/keystore";
import type { Grant, Reply } from "@tollway/server/internal";
import { sendReply, toNodeHeaders } from "@tollway/server/internal-node";
import { corsHeaders } from "./cors";
import type { HeaderList } from "./headers";
import { Refusal, refusalReply } from "./refusal";
import type { Route } from "./routes";
import type { Settings } from "./settings/settings";
import type { Target } from "./target";
import type { Upstream } from "./upstream";

/** One request, and what has been learnt of it so far. */
export interface Call {
  req: IncomingMessage;
  res: ServerResponse;
  settings: Settings;
  route?: Route;
  key?: KeyInfo;
  grant?: Grant;
  /** Why the upstream failed, for the log. */
  failure?: string;
}

/** What a call that has been let in sends on. */
export interface Outbound {
  upstream: Upstream;
  target: Target;
  headers: HeaderList;
}

export const DEFAULT_TIMEOUT_MS = 60_000;

export function reply({ req, res, settings }: Call, answer: Reply): void {
  sendReply(res, answer, corsHeaders(req, settings.cors));
  discardBody(req);
}

export function refuse(call: Call, refusal: Refusal): void {
  call.failure = refusal.reason;
  reply(call, refusalReply(refusal, call.settings.errorFormat));
}

export function writeHead({ res }: Call, status: number, headers: HeaderList): void {
  res.writeHead(status, toNodeHeaders(headers));
}

/** Node discards only a body that nothing has begun to read, and the rest would stall the connection. */
export function discardBody(req: IncomingMessage): void {
  req.unpipe();
  req.resume();
}

/** An error's own message may name the upstream's address, so only its code is kept. */
export function upstreamFailed(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  return new Refusal("UPSTREAM_FAILED", "The upstream did not answer.", codeOf(error));
}

export function upstreamTimedOut(): Refusal {
  return new Refusal("UPSTREAM_TIMEOUT", "The upstream did not answer in time.", "timeout");
}

export function codeOf(error: unknown): string {
  return String((error as NodeJS.ErrnoException | undefined)?.code ?? "closed");
}
