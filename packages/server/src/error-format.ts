import { fromBase64, isObject } from "@tollway/core/internal/data";
import { CHALLENGE_HEADER } from "@tollway/core/internal/wire";
import { type Admission, mapVerdict, type Verdict } from "./grant";
import type { Reply } from "./reply";

const TYPES: Readonly<Record<number, string>> = {
  401: "authentication_error",
  402: "payment_required",
  403: "permission_error",
  412: "payment_required",
  429: "rate_limit_error",
};

/** Rewrites one of the paywall's own errors in OpenAI's envelope. A challenge becomes JSON text in its `message`. */
export function openAiReply(reply: Reply): Reply {
  const { status, headers, body, finish } = reply;
  const isJson = headers.some(([name, value]) => name === "content-type" && value.includes("json"));
  if (status < 400 || finish || !isJson || typeof body !== "string") return reply;
  const { error, code } = JSON.parse(body) as { error: unknown; code?: string };
  const challenge = headers.find(([name]) => name === CHALLENGE_HEADER)?.[1];
  const facts = challenge
    ? { code, message: new TextDecoder().decode(fromBase64(challenge)) }
    : isObject(error)
      ? error
      : {};
  const type = TYPES[status] ?? (status >= 500 ? "server_error" : "invalid_request_error");
  return { ...reply, body: JSON.stringify({ error: { type, ...facts } }) };
}

export function openAiAdmission(admission: Admission): Admission {
  if ("reply" in admission) return { reply: openAiReply(admission.reply) };
  if (!("grant" in admission)) return admission;
  const reword = (verdict: Verdict): Verdict =>
    "reply" in verdict ? { reply: openAiReply(verdict.reply) } : verdict;
  return { grant: mapVerdict(admission.grant, reword) };
}
