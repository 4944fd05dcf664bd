import type { Facts, Payment } from "../facts";
import { Process } from "../model/clock";
import type { World } from "../model/world";
import { FACILITATOR_HOST, otherUrl, PAYMENT_HEADER } from "../routes";

export const ONLOOKER = "onlooker";

/** The same payment with another identifier, or with none. */
export function withIdentifier(header: string, id: string | undefined): string {
  const extensions = id && { "payment-identifier": { info: { required: false, id } } };
  return btoa(JSON.stringify({ ...JSON.parse(atob(header)), extensions }));
}

/** Reads payments off the chain and presents them. It can guess the request, but not the buyer's identifier. */
export function createOnlooker(world: World, facts: Facts): (payment: Payment) => void {
  const { clock, faults, random, settings } = world;
  const process = new Process(ONLOOKER);

  function askSeller(payment: Payment): Promise<Response> {
    const { url, init } = payment.call;
    const header = withIdentifier(payment.header, random.chance(0.6) ? undefined : `pay_${random.hex(32)}`);
    facts.byHeader.set(header, payment);
    const target = random.chance(0.7) ? url : otherUrl(url);
    return fetch(target, { ...init, headers: { [PAYMENT_HEADER]: header } });
  }

  /** As another seller would, to be told that it has been paid. */
  function askFacilitator({ header, charge }: Payment): Promise<Response> {
    const paymentPayload = JSON.parse(atob(withIdentifier(header, undefined)));
    const paymentRequirements = { ...paymentPayload.accepted, amount: `${charge?.amount}` };
    return fetch(`https://${FACILITATOR_HOST}/settle`, {
      method: "POST",
      headers: random.chance(0.5) ? {} : { "idempotency-key": random.hex(32) },
      body: JSON.stringify({ x402Version: 2, paymentPayload, paymentRequirements }),
    });
  }

  async function replay(payment: Payment): Promise<void> {
    const ask = payment.charge && random.chance(0.3) ? askFacilitator : askSeller;
    await (await ask(payment)).text();
  }

  return (payment) => {
    if (!faults.strike("onlooker replayed", payment.call.number)) return;
    // It tries harder where it has a chance.
    const extra = payment.call.hasIdentifier
      ? []
      : [5 * settings.blockMs, settings.leaseMs, 3 * settings.leaseMs];
    for (const mostMs of [2 * settings.blockMs, settings.recoveryMs, ...extra])
      clock.after(random.spread(mostMs / 100, mostMs), process, () => replay(payment).catch(() => {}));
  };
}
