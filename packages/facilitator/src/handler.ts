import { type Facilitator, SerializationError, X402Error } from "@tollway/core";
import {
  assertKnownOptions,
  explain,
  objectSchema,
  parse,
  parseJson,
  readPrefix,
  wholeNumber,
} from "@tollway/core/internal";
import { Hono } from "hono";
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

const MAX_BODY_BYTES = 64 * 1024;
const MAX_BATCH_BYTES = 1024 * 1024;
const MAX_BATCH_SIZE = 100;
const MAX_KEY_LENGTH = 255;

const paymentSchema = z.object({ paymentPayload: objectSchema, paymentRequirements: objectSchema });
const keySchema = z.optional(z.string().check(z.maxLength(MAX_KEY_LENGTH)));
const batchSchema = z.object({ payments: z.array(z.extend(paymentSchema, { idempotencyKey: keySchema })) });

/**
 * Serves a facilitator's routes on any runtime with `Request` and `Response`.
 *
 * @example
 * app.mount("/facilitator", createHandler(facilitator, { authenticate })); // in Hono
 */
export function createHandler(
  facilitator: Facilitator & Partial<LocalFacilitator>,
  options: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  assertKnownOptions("createHandler", options, ["authenticate", "maxRequests", "metrics"]);
  const { authenticate, metrics } = options;
  const inTurn = limiter(wholeNumber("maxRequests", options.maxRequests ?? 4096));

  const app = new Hono<{ Variables: Pick<SellerAccess, "facilitator"> }>()
    .get("/health", (c) => c.json({ status: "ok" }))
    // It is open to anyone, so it does not say what is wrong.
    .get("/ready", async (c) =>
      (await facilitator.health?.())?.ready === false
        ? c.json({ status: "unready" }, 503)
        : c.json({ status: "ready" }),
    )
    .use(async (c, next) => {
      const verdict = authenticate ? await authenticate(c.req.raw) : true;
      const access: unknown = verdict === true ? { facilitator } : verdict;
      if (!isAccess(access)) throw new X402Error("UNAUTHORIZED", "This facilitator needs valid credentials.");
      c.set("facilitator", access.facilitator);
      await next();
      access.headers?.forEach((value, name) => {
        c.header(name, value);
      });
    })
    .get("/metrics", async (c) =>
      metrics
        ? c.text(await metrics(), 200, { "content-type": "text/plain; version=0.0.4; charset=utf-8" })
        : c.notFound(),
    )
    .get("/supported", async (c) => c.json(await facilitator.getSupported()))
    .get("/settlements/:id", async (c) => {
      const status = await facilitator.getSettlement?.(c.req.param("id"));
      if (!status) throw new X402Error("PAYMENT_NOT_FOUND", "No settlement has that id.");
      return c.json(status, 200, { "cache-control": "no-store" });
    })
    .post("/verify", (c) =>
      inTurn(1, async () => c.json(await c.var.facilitator.verify(...(await readPayment(c.req.raw))))),
    )
    .post("/settle", (c) =>
      inTurn(1, async () => c.json(await c.var.facilitator.settle(...(await readPayment(c.req.raw))))),
    )
    .post("/settle/batch", async (c) => {
      const settleBatch = c.var.facilitator.settleBatch?.bind(c.var.facilitator);
      if (!settleBatch) return c.notFound();
      const { payments } = await inTurn(1, () => readBody(c.req.raw, batchSchema, MAX_BATCH_BYTES));
      if (payments.length > MAX_BATCH_SIZE)
        throw new X402Error("BODY_TOO_LARGE", `A batch takes ${MAX_BATCH_SIZE} payments at most.`);
      return c.json({ receipts: await inTurn(payments.length, () => settleBatch(payments)) });
    })
    .get("*", async (c) => {
      const answer = await inTurn(1, async () =>
        facilitator.query?.(c.req.path, new URL(c.req.url).searchParams),
      );
      return answer === undefined ? c.notFound() : Response.json(answer);
    })
    .onError((thrown) => {
      const error =
        thrown instanceof X402Error ? thrown : new X402Error("INTERNAL_ERROR", "The facilitator failed.");
      return Response.json(
        { error },
        { status: error.status, headers: error.status === 503 ? { "retry-after": "1" } : {} },
      );
    });
  return async (request) => app.fetch(request);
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

async function readPayment(request: Request): Promise<Parameters<Facilitator["settle"]>> {
  const key = keySchema.safeParse(request.headers.get("idempotency-key") ?? undefined);
  if (!key.success)
    throw new X402Error("INVALID_REQUEST", `Idempotency-Key is longer than ${MAX_KEY_LENGTH} characters.`);
  const { paymentPayload, paymentRequirements } = await readBody(request, paymentSchema, MAX_BODY_BYTES);
  return [paymentPayload, paymentRequirements, { idempotencyKey: key.data }];
}

async function readBody<Body>(
  request: Request,
  schema: z.ZodMiniType<Body>,
  maxBytes: number,
): Promise<Body> {
  const body =
    Number(request.headers.get("content-length")) > maxBytes
      ? undefined
      : await readPrefix(request.body, maxBytes);
  if (!body?.complete) throw new X402Error("BODY_TOO_LARGE", `The body is larger than ${maxBytes} bytes.`);
  return explain(SerializationError, "The body cannot be read.", () => parse(schema, parseJson(body.bytes)));
}
