import { type VerifyResponse, verifyResponseSchema, X402Error } from "@tollway/core";
import { limits, parseJson, readPrefix } from "@tollway/core/internal";
import { unreachable } from "../input/request";
import type { Order } from "./order";

const TIMEOUT_MS = 30_000;
// Facilitators send refusals with these too. Any other status is about the facilitator, not the payment.
const VERDICT_STATUSES = [200, 400, 402, 409, 412, 422];

export async function askFacilitator(
  base: string,
  apiKey: string | undefined,
  { paymentPayload, paymentRequirements }: Order,
): Promise<VerifyResponse> {
  const url = new URL(base);
  url.pathname = `${url.pathname.replace(/\/+$/, "")}/verify`;
  const { x402Version, t402Version } = paymentPayload;
  const failed = (error: unknown): never => {
    throw unreachable(base, error);
  };
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...(apiKey && { authorization: `Bearer ${apiKey}` }) },
    body: JSON.stringify({ x402Version, t402Version, paymentPayload, paymentRequirements }),
    // Whoever gets the payment can settle it.
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(failed);
  const { status } = response;
  const { bytes } = await readPrefix(response.body, limits.body).catch(failed);
  const verdict = VERDICT_STATUSES.includes(status) ? readVerdict(bytes) : undefined;
  if (verdict) return verdict;
  throw new X402Error("FACILITATOR_UNAVAILABLE", `The facilitator answered ${status}, with no verdict.`, {
    hint:
      status === 401 || status === 403
        ? "Set TOLLWAY_FACILITATOR_API_KEY to its key."
        : "Check that the URL is an x402 facilitator's, and that it can reach its node.",
  });
}

function readVerdict(bytes: Uint8Array): VerifyResponse | undefined {
  try {
    return verifyResponseSchema.parse(parseJson(bytes));
  } catch {
    return undefined;
  }
}
