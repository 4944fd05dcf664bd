import {
  ConfigurationError,
  type Facilitator,
  type JsonObject,
  receiptSchema,
  supportedResponseSchema,
  verifyResponseSchema,
  X402Error,
} from "@tollway/core";
import {
  assertKnownOptions,
  assertMethods,
  httpUrl,
  isRecord,
  wholeNumber,
} from "@tollway/core/internal/config";
import { isObject, limits, parseJson, readPrefix } from "@tollway/core/internal/data";
import { abortable } from "@tollway/core/internal/time";
import { PREFER_FUNDS, type VerifyOptions } from "@tollway/core/internal/wire";
import type * as z from "zod/mini";
import type { AuthHeaders, FacilitatorInput, RemoteFacilitatorOptions } from "../options";

type RouteName = keyof AuthHeaders;

const ROUTES: RouteName[] = ["verify", "settle", "supported"];
// Facilitators send refusals with these too. Any other status is about the facilitator, not the payment.
const VERDICT_STATUSES = [400, 402, 409, 412, 422];

export function toFacilitator(input: FacilitatorInput | undefined): Facilitator {
  if (typeof input === "string") return remoteFacilitator({ url: input });
  if (isObject(input) && !("verify" in input)) return remoteFacilitator(input);
  if (isObject(input)) {
    const hint = "Pass a URL, or what createFacilitator() returns.";
    assertMethods("facilitator", input, ["verify", "settle", "getSupported"], hint);
    return input as Facilitator;
  }
  throw new ConfigurationError("The paywall has no facilitator.", {
    hint: 'Pass facilitator: "http://127.0.0.1:4022".',
  });
}

export function unavailable(problem: string, options: { hint?: string; cause?: unknown } = {}): X402Error {
  return new X402Error("FACILITATOR_UNAVAILABLE", `The facilitator ${problem}.`, options);
}

function remoteFacilitator(options: RemoteFacilitatorOptions): Facilitator {
  assertKnownOptions(
    "facilitator",
    options,
    ["url", "headers", "createAuthHeaders", "timeoutMs", "supported"],
    { functions: ["createAuthHeaders"] },
  );
  if (!Array.isArray((options.supported ?? { kinds: [] }).kinds))
    throw new ConfigurationError(
      "facilitator.supported must be like an answer to /supported, with a list of kinds.",
    );
  const base = httpUrl("The facilitator's URL", options.url);
  if (base.username || base.password) {
    throw new ConfigurationError("The facilitator's URL holds credentials.", {
      hint: "Move them to facilitator.headers.",
    });
  }
  const timeoutMs = wholeNumber("facilitator.timeoutMs", options.timeoutMs ?? 30_000);
  const { createAuthHeaders } = options;
  const fixedHeaders = readHeaders(options.headers ?? undefined);

  async function send(
    route: RouteName,
    signal: AbortSignal,
    body?: object,
    extra?: Record<string, string>,
  ): Promise<Response> {
    const url = new URL(base);
    url.pathname = `${base.pathname.replace(/\/+$/, "")}/${route}`;
    const auth = createAuthHeaders && headersFor(route, await createAuthHeaders());
    return fetch(url, {
      method: body ? "POST" : "GET",
      headers: toHeaders({ "content-type": "application/json", ...fixedHeaders, ...auth, ...extra }),
      body: body && JSON.stringify(body),
      // fetch would carry custom credentials to wherever a redirect points.
      redirect: fixedHeaders || auth ? "manual" : "follow",
      signal,
    });
  }

  async function call<Reply>(
    route: RouteName,
    schema: z.ZodMiniType<Reply>,
    body?: object,
    extra?: Record<string, string>,
  ): Promise<Reply> {
    const { status, ok, bytes } = await withDeadline(timeoutMs, route, async (signal) => {
      const response = await send(route, signal, body, extra);
      return { status: response.status, ok: response.ok, ...(await readPrefix(response.body, limits.body)) };
    });
    const reply = ok || VERDICT_STATUSES.includes(status) ? readReply(schema, bytes) : undefined;
    if (reply) return reply;
    if (ok)
      throw unavailable(`sent an unreadable answer to /${route}`, {
        hint: "Check that the URL is an x402 facilitator's.",
      });
    throw unavailable(`answered /${route} with status ${status}`, {
      hint: status === 401 || status === 403 ? "Check facilitator.headers or createAuthHeaders." : undefined,
    });
  }

  const envelope = (paymentPayload: object, paymentRequirements: object): object => {
    const { x402Version, t402Version } = paymentPayload as JsonObject;
    return { x402Version, t402Version, paymentPayload, paymentRequirements };
  };
  return {
    verify: (payment, offer, given) =>
      call("verify", verifyResponseSchema, envelope(payment, offer), optionHeaders(given)),
    settle: (payment, offer, given) =>
      call("settle", receiptSchema, envelope(payment, offer), optionHeaders(given)),
    getSupported: async () => options.supported ?? call("supported", supportedResponseSchema),
  };
}

function optionHeaders({ idempotencyKey, withFunds }: VerifyOptions = {}): Record<string, string> {
  return {
    ...(idempotencyKey && { "idempotency-key": idempotencyKey }),
    ...(withFunds && { [PREFER_FUNDS.header]: PREFER_FUNDS.value }),
  };
}

/** Races rather than only aborts, because `createAuthHeaders` takes no signal. */
async function withDeadline<Result>(
  ms: number,
  route: RouteName,
  task: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const timer = setTimeout(
    () => controller.abort(unavailable(`did not answer /${route} within ${ms} ms`)),
    ms,
  );
  try {
    return await abortable(task(controller.signal), controller.signal);
  } finally {
    clearTimeout(timer);
  }
}

function readReply<Reply>(schema: z.ZodMiniType<Reply>, bytes: Uint8Array): Reply | undefined {
  try {
    return schema.parse(parseJson(bytes));
  } catch {
    return undefined;
  }
}

function headersFor(route: RouteName, byRoute: AuthHeaders): Record<string, string> | undefined {
  if (isObject(byRoute) && ROUTES.some((name) => isObject(byRoute[name]))) return byRoute[route];
  throw new ConfigurationError("createAuthHeaders must return headers by route.", {
    hint: "Return { verify: { … }, settle: { … }, supported: { … } }.",
  });
}

/** A header with no value is left out, where `fetch` would send "undefined". */
function readHeaders(given: RemoteFacilitatorOptions["headers"]): Record<string, string> | undefined {
  if (given === undefined) return undefined;
  const headers = given instanceof Headers ? Object.fromEntries(given) : given;
  const entries = isRecord(headers) && Object.entries(headers).filter(([, value]) => value !== undefined);
  if (!entries || entries.some(([, value]) => !["string", "number"].includes(typeof value)))
    throw new ConfigurationError("facilitator.headers must be an object whose values are text.", {
      hint: "For headers that are fetched or that expire, use createAuthHeaders.",
    });
  const read = Object.fromEntries(entries);
  toHeaders(read);
  return read;
}

/** The platform's own error would quote the value. */
function toHeaders(headers: Record<string, string> | undefined): Headers {
  try {
    return new Headers(headers);
  } catch {
    throw new ConfigurationError("A header for the facilitator is not valid.", {
      hint: "Look for a line break in it.",
    });
  }
}
