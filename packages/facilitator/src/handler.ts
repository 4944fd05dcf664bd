import { type Facilitator, SerializationError, X402Error } from "@tollway/core";
import { explain, objectSchema, parse, parseJson, readPrefix } from "@tollway/core/internal";
import { Hono } from "hono";
import * as z from "zod/mini";
import type { LocalFacilitator } from "./facilitator";

const MAX_BODY_BYTES = 64 * 1024;
const MAX_KEY_LENGTH = 255;

const bodySchema = z.object({ paymentPayload: objectSchema, paymentRequirements: objectSchema });

/**
 * Serves `POST /verify`, `POST /settle`, `GET /supported` and `GET /settlements/:id` on any runtime.
 *
 * @example
 * app.mount("/facilitator", createHandler(facilitator)); // in Hono
 */
export function createHandler(
  facilitator: Facilitator & Partial<LocalFacilitator>,
): (request: Request) => Promise<Response> {
  const app = new Hono()
    .get("/supported", async (c) => c.json(await facilitator.getSupported()))
    .get("/settlements/:id", async (c) => {
      const status = await facilitator.getSettlement?.(c.req.param("id"));
      if (!status) throw new X402Error("PAYMENT_NOT_FOUND", "No settlement has that id.");
      return c.json(status, 200, { "cache-control": "no-store" });
    })
    .post("/verify", async (c) => {
      const { paymentPayload, paymentRequirements } = await readBody(c.req.raw);
      return c.json(await facilitator.verify(paymentPayload, paymentRequirements));
    })
    .post("/settle", async (c) => {
      const idempotencyKey = c.req.header("idempotency-key");
      if (idempotencyKey && idempotencyKey.length > MAX_KEY_LENGTH) {
        throw new X402Error(
          "INVALID_REQUEST",
          `Idempotency-Key is longer than ${MAX_KEY_LENGTH} characters.`,
        );
      }
      const { paymentPayload, paymentRequirements } = await readBody(c.req.raw);
      return c.json(await facilitator.settle(paymentPayload, paymentRequirements, { idempotencyKey }));
    })
    .onError((thrown) => {
      const error =
        thrown instanceof X402Error ? thrown : new X402Error("INTERNAL_ERROR", "The facilitator failed.");
      return Response.json({ error }, { status: error.status });
    });
  return async (request) => app.fetch(request);
}

async function readBody(request: Request): Promise<z.output<typeof bodySchema>> {
  const { bytes, complete } = await readPrefix(request.body, MAX_BODY_BYTES);
  if (!complete) throw new X402Error("BODY_TOO_LARGE", `The body is larger than ${MAX_BODY_BYTES} bytes.`);
  return explain(SerializationError, "The body cannot be read.", () => parse(bodySchema, parseJson(bytes)));
}
