import type { Verification, VerifyResponse } from "@tollway/core";
import type { VerifyOptions } from "@tollway/core/internal/wire";
import { takePayment } from "./holder";
import { openJournal } from "./journal";
import type { Order } from "./order";
import { denied, duplicate, toVerifyResponse } from "./replies";
import type { Service } from "./service";
import { noteVerified } from "./verified";

export async function verifyOrder(
  service: Service,
  order: Order,
  options: VerifyOptions,
): Promise<VerifyResponse> {
  const { hooks, run } = service;
  const context = { payment: order.payment, offer: order.offer };
  let result: VerifyResponse;
  try {
    result = toVerifyResponse(await judge(service, order, options));
  } catch (error) {
    await run.notify(hooks.onVerifyFailure, { ...context, error });
    throw error;
  }
  if (!result.isValid) await run.notify(hooks.onVerifyFailure, { ...context, result });
  return result;
}

async function judge(
  { store, policy, hooks, run }: Service,
  order: Order,
  { idempotencyKey, withFunds }: VerifyOptions,
): Promise<Verification> {
  const { payment, offer, chain, identity } = order;
  const objection = policy.objection(offer);
  if (objection) return objection;
  const deniedBefore = await run.guard(hooks.onBeforeVerify, { payment, offer });
  if (deniedBefore) return denied(deniedBefore);

  // The chain still takes a payment that is on its way, but a seller must not start work on it again.
  const entry = (await openJournal(store, identity.id)).value;
  if (entry && entry.status !== "refused") return duplicate;

  const verification = await chain.verify(payment.payload, offer, {
    extensions: payment.extensions,
    withFunds,
  });
  if (verification.status === "refused") return verification;
  const deniedAfter = await run.guard(hooks.onAfterVerify, {
    payment,
    offer,
    result: toVerifyResponse(verification),
  });
  if (deniedAfter) return denied(deniedAfter);
  if (!(await takePayment(store, order, idempotencyKey, { isSettling: false }))) return duplicate;
  await noteVerified(store, order);
  return verification;
}
