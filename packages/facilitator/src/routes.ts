import { type Facilitator, SerializationError, X402Error } from "@tollway/core";
import { assertMethods, wholeNumber } from "@tollway/core/internal/config";
import { type BodyPrefix, explain, objectSchema, parse, parseJson } from "@tollway/core/internal/data";
import { PREFER_FUNDS } from "@tollway/core/internal/wire";
import * as z from "zod/mini";
import type { LocalFacilitator } from "./facilitator";

/** How one request is served, for a service that limits or bills each seller. */
export interface SellerAccess {
  /** Verifies and settles this request's payments, in place of the handler's own. */
  facilitator: Pick<Facilitator, "verify" | "settle"> & Partial<Pick<LocalFacilitator, "settleBatch">>;
  /** Added to the response, an error included. They are read once it is ready. */
  headers?: Headers;
}

export interface HandlerOptions {
  /**
   * Must return true, or a `SellerAccess`, for the request to go on. An `X402Error` that it throws is the answer.
   * It guards every route but `/health` and `/ready`, and must not read the body.
   */
  authenticate?: (request: Request) => boolean | SellerAccess | Promise<boolean | SellerAccess>;
  /** How many payments may be in progress at once. More get 503 at once. Default 4,096. */
  maxRequests?: number;
  /** Serves `/metrics`, in Prometheus's text format. */
  metrics?: () => Promise<string>;
}

/** A request from either kind of server. On Node, a `Request` and a `Response` would cost as much as the signature. */
export interface Call {
  method: string;
  /** The path and query. */
  target: string;
  header(name: string): string | undefined;
  readBody(maxBytes: number): Promise<BodyPrefix>;
  toRequest(): Request;
}

export interface Answer {
  status: number;
  headers: [name: string, value: string][];
  body: string;
}

const MAX_BODY_BYTES = 64 * 1024;
const MAX_BATCH_BYTES = 1024 * 1024;
const MAX_BATCH_SIZE = 100;
const MAX_KEY_LENGTH = 255;

const paymentSchema = z.object({ paymentPayload: objectSchema, paymentRequirements: objectSchema });
const keySchema = z.optional(z.string().check(z.maxLength(MAX_KEY_LENGTH)));
const batchSchema = z.object({ payments: z.array(z.extend(paymentSchema, { idempotencyKey: keySchema })) });

/** The facilitator's HTTP service. It never rejects. */
export function createRoutes(
  facilitator: Facilitator & Partial<LocalFacilitator>,
  { authenticate, metrics, maxRequests = 4096 }: HandlerOptions,
): (call: Call) => Promise<Answer> {
  assertMethods(
    "facilitator",
    facilitator,
    ["verify", "settle", "getSupported"],
    "Pass what createFacilitator() returns.",
  );
  const inTurn = limiter(wholeNumber("maxRequests", maxRequests));

  async function get(path: string, query: string): Promise<Answer> {
    if (path === "/supported") return json(await facilitator.getSupported());
    if (path === "/metrics") return metrics ? text(200, await metrics(), "; version=0.0.4") : notFound();
    const id = /^\/settlements\/([^/]+)$/.exec(path)?.[1];
    if (id) {
      const status = await facilitator.getSettlement?.(id);
      if (!status) throw new X402Error("PAYMENT_NOT_FOUND", "No settlement has that id.");
      return json(status, 200, [["cache-control", "no-store"]]);
    }
    const answer = await inTurn(1, async () => facilitator.query?.(path, new URLSearchParams(query)));
    return answer === undefined ? notFound() : json(answer);
  }

  async function post(path: string, call: Call, { facilitator: serving }: SellerAccess): Promise<Answer> {
    if (path === "/verify")
      return inTurn(1, async () => json(await serving.verify(...(await readPayment(call)))));
    if (path === "/settle")
      return inTurn(1, async () => json(await serving.settle(...(await readPayment(call)))));
    const settleBatch = serving.settleBatch?.bind(serving);
    if (path !== "/settle/batch" || !settleBatch) return notFound();
    const { payments } = await inTurn(1, () => readBody(call, batchSchema, MAX_BATCH_BYTES));
    if (payments.length > MAX_BATCH_SIZE)
      throw new X402Error("BODY_TOO_LARGE", `A batch takes ${MAX_BATCH_SIZE} payments at most.`);
    return json({ receipts: await inTurn(payments.length, () => settleBatch(payments)) });
  }

  async function route(call: Call): Promise<Answer> {
    const [, path = "", query = ""] = /^([^?]*)(.*)/s.exec(call.target) ?? [];
    const isGet = call.method === "GET" || call.method === "HEAD";
    if (isGet && path === "/health") return json({ status: "ok" });
    // It is open to anyone, so it does not say what is wrong.
    if (isGet && path === "/ready")
      return (await facilitator.health?.())?.ready === false
        ? json({ status: "unready" }, 503)
        : json({ status: "ready" });

    const verdict = authenticate ? await authenticate(call.toRequest()) : true;
    const access: unknown = verdict === true ? { facilitator } : verdict;
    if (!isAccess(access)) throw new X402Error("UNAUTHORIZED", "This facilitator needs valid credentials.");
    const answering = isGet
      ? get(path, query)
      : call.method === "POST"
        ? post(path, call, access)
        : undefined;
    const answer = (await answering?.catch(failure)) ?? notFound();
    const added = access.headers;
    if (!added) return answer;
    return { ...answer, headers: [...answer.headers.filter(([name]) => !added.has(name)), ...added] };
  }

  return (call) => route(call).catch(failure);
}

function json(value: unknown, status = 200, headers: Answer["headers"] = []): Answer {
  return { status, headers: [["content-type", "application/json"], ...headers], body: JSON.stringify(value) };
}

function text(status: number, body: string, parameter = ""): Answer {
  return { status, headers: [["content-type", `text/plain${parameter}; charset=utf-8`]], body };
}

function notFound(): Answer {
  return text(404, "404 Not Found");
}

function failure(thrown: unknown): Answer {
  const error =
    thrown instanceof X402Error ? thrown : new X402Error("INTERNAL_ERROR", "The facilitator failed.");
  return json({ error }, error.status, error.status === 503 ? [["retry-after", "1"]] : []);
}

/** Any other object, such as a user's record or a refusal, must not let a request in. */
function isAccess(value: unknown): value is SellerAccess {
  return typeof (value as Partial<SellerAccess> | undefined)?.facilitator?.verify === "function";
}

function limiter(max: number): <Result>(weight: number, task: () => Promise<Result>) => Promise<Result> {
  let inProgress = 0;
  return async (weight, task) => {
    if (inProgress + weight > max)
      throw new X402Error("FACILITATOR_UNAVAILABLE", "The facilitator is at its limit of requests.");
    inProgress += weight;
    return task().finally(() => {
      inProgress -= weight;
    });
  };
}

async function readPayment(call: Call): Promise<Parameters<Facilitator["verify"]>> {
  const idempotencyKey = call.header("idempotency-key");
  if (idempotencyKey && idempotencyKey.length > MAX_KEY_LENGTH)
    throw new X402Error("INVALID_REQUEST", `Idempotency-Key is longer than ${MAX_KEY_LENGTH} characters.`);
  const { paymentPayload, paymentRequirements } = await readBody(call, paymentSchema, MAX_BODY_BYTES);
  const withFunds = call.header(PREFER_FUNDS.header)?.includes(PREFER_FUNDS.value);
  return [paymentPayload, paymentRequirements, { idempotencyKey, withFunds }];
}

async function readBody<Body>(call: Call, schema: z.ZodMiniType<Body>, maxBytes: number): Promise<Body> {
  const body = Number(call.header("content-length")) > maxBytes ? undefined : await call.readBody(maxBytes);
  if (!body?.complete) throw new X402Error("BODY_TOO_LARGE", `The body is larger than ${maxBytes} bytes.`);
  return explain(SerializationError, "The body cannot be read.", () => parse(schema, parseJson(body.bytes)));
}
