import { type VerifyResponse, X402Error } from "@tollway/core";
import { toFacilitator } from "@tollway/server/internal";
import { unreachable } from "../input/request";
import type { Order } from "./order";

export async function askFacilitator(
  url: string,
  apiKey: string | undefined,
  { paymentPayload, paymentRequirements }: Order,
): Promise<VerifyResponse> {
  // With headers, even none, it follows no redirect: whoever gets the payment can settle it.
  const facilitator = toFacilitator({ url, headers: apiKey ? { authorization: `Bearer ${apiKey}` } : {} });
  return facilitator.verify(paymentPayload, paymentRequirements).catch((error: unknown) => {
    if (!(error instanceof X402Error)) throw unreachable(url, error);
    const isRefused = /status 40[13]/.test(error.shortMessage);
    throw isRefused
      ? new X402Error(error.code, error.shortMessage, { hint: "Set TOLLWAY_FACILITATOR_API_KEY to its key." })
      : error;
  });
}
