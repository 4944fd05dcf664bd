import { type Client, createClient, type SignedPayment } from "@tollway/client";
import { X402Error } from "@tollway/core";
import type { Call, Facts, Payment } from "../facts";
import { PAYERS } from "../model/chain";
import { modelWallet } from "../model/chain-client";
import { Service } from "../model/service";
import type { World } from "../model/world";
import { DEAR_HEADER, END, NETWORK, otherUrl, PAY_TO, PAYMENT_HEADER, SELLER_HOST, USDC } from "../routes";
import { withIdentifier } from "./onlooker";

/** What the buyer keeps on disk, so that it can carry on after a crash. */
interface Progress {
  /** Written before the payment is sent, and cleared only on the client's word that it cost nothing. */
  payment?: Payment;
  /** How often it has started afresh, and been told that its payment is used. */
  freshStarts: number;
  timesUsed: number;
  returnsAt?: number;
}

const MAX_FRESH_STARTS = 3;
const LIBRARY_RETRIES = 2;

/** An application around the real client, which does as the client's errors say. */
export class Buyer {
  readonly service: Service;
  readonly open = new Map<Call, Progress>();
  private clients = new Map<string, Client>();
  /** By the header that the client wrote. */
  private readonly sent = new Map<string, Payment>();

  constructor(
    private readonly world: World,
    private readonly facts: Facts,
  ) {
    this.service = new Service(world, "buyer", () => {
      this.clients = new Map([...PAYERS.keys()].map((payer) => [payer, this.createClient(payer)]));
      for (const [call, progress] of this.open) void this.buy(call, progress);
      return {};
    });
  }

  add(call: Call): void {
    const progress = { freshStarts: 0, timesUsed: 0 };
    this.open.set(call, progress);
    if (this.service.program) this.world.clock.after(0, this.service.process, () => this.buy(call, progress));
  }

  private createClient(payer: string): Client {
    const { world, facts } = this;
    return createClient({
      wallets: [modelWallet(world, facts, payer)],
      // With few attempts, more is left to `client.send`.
      retry: { attempts: world.random.pick([1, 1, 2, 2, 8]), delayMs: world.random.pick([250, 2000]) },
      fetch: (url, init) => {
        const headers = init.headers as Headers;
        const header = headers.get(PAYMENT_HEADER);
        if (!header) return fetch(url, init);
        const payment = this.sent.get(header) ?? facts.byHeader.get(header) ?? this.save(url, header);
        if (payment.header === header) return fetch(url, init);
        return fetch(url, {
          ...init,
          headers: { ...Object.fromEntries(headers), [PAYMENT_HEADER]: payment.header },
        });
      },
    });
  }

  private save(url: string, header: string): Payment {
    const { world, facts } = this;
    const call = facts.calls[Number(url.split("/").at(-1))] as Call;
    const progress = this.open.get(call) as Progress;
    const payment = facts.paymentIn(atob(header)) as Payment;
    // The client signs again by itself only after a refusal.
    this.noteRefusal(progress);
    payment.call = call;
    payment.signedHeader = header;
    payment.header = call.hasIdentifier ? header : withIdentifier(header, undefined);
    call.payments.push(payment);
    facts.byHeader.set(payment.header, payment);
    if (!call.hasIdentifier) this.sent.set(header, payment);
    progress.payment = payment;
    world.trace.add(call.number, `buyer signs ${payment.nonce}, good until ${payment.expiresAt / 1000} s`);
    return payment;
  }

  private noteRefusal(progress: Progress): void {
    const { payment } = progress;
    if (!payment) return;
    this.world.trace.add(payment.call.number, `buyer is told that ${payment.nonce} cost nothing`);
    payment.refusedAt = this.world.clock.now;
    progress.payment = undefined;
  }

  private async buy(call: Call, progress: Progress): Promise<void> {
    const { clock, faults, random, settings, trace } = this.world;
    for (let tries = 0; ; tries++) {
      if (progress.returnsAt) await clock.sleep(Math.max(progress.returnsAt - clock.now, 0));
      const isNew = !progress.payment;
      await this.tryOnce(call, progress);
      // As a library does, which knows nothing of payments. It reads a stream only after the call has returned.
      for (let left = isNew && !call.route.isStream ? LIBRARY_RETRIES : 0; left > 0; left--) {
        if (call.content !== undefined || !faults.strike("caller retried by itself", call.number)) break;
        await clock.sleep(random.between(0, 2000));
        await this.tryOnce(call, progress, { isRetry: true });
      }
      if (call.content !== undefined || !this.carriesOn(call, progress)) break;
      await clock.sleep(
        Math.min(
          random.spread(50, 3000) * 4 ** tries,
          (settings.leaseMs * (tries + 1)) / 2,
          settings.recoveryMs / 10,
        ),
      );
    }
    trace.add(call.number, call.content === undefined ? "buyer stops" : `buyer is SERVED ${call.content}`);
    this.open.delete(call);
    const { payment } = progress;
    if (payment?.charge && faults.strike("buyer reused its payment", call.number)) {
      const init = { ...call.init, headers: { [PAYMENT_HEADER]: payment.header } };
      await fetch(otherUrl(call.url), init)
        .then((response) => response.text())
        .catch(() => {});
    }
  }

  private carriesOn({ habit }: Call, progress: Progress): boolean {
    const { clock, random, settings } = this.world;
    const { payment } = progress;
    if (!payment) return !progress.returnsAt && ++progress.freshStarts < MAX_FRESH_STARTS;
    if (habit === "always hangs up" && payment.requests.length > 8) return false;
    if (habit === "gives up" || progress.timesUsed >= 2) return false;
    // Half come back just as the time for recovery ends.
    const lateMs =
      settings.leaseMs * (random.chance(0.5) ? random.between(-0.1, 0.4) : random.between(0, 10));
    const closesAt = (payment.requests[0]?.arrivedAt ?? clock.now) + settings.recoveryMs;
    if (habit === "returns late") progress.returnsAt ??= closesAt + lateMs;
    return clock.now < payment.expiresAt + settings.recoveryMs + 10 * settings.leaseMs;
  }

  private async tryOnce(call: Call, progress: Progress, { isRetry = false } = {}): Promise<void> {
    const { clock, faults, random, settings, trace } = this.world;
    const client = this.clients.get(call.payer) as Client;
    const isHasty = call.habit === "always hangs up";
    const aborter =
      isHasty || faults.strike("buyer hung up", call.number) ? new AbortController() : undefined;
    const patienceMs = isHasty
      ? 2000
      : random.spread(20, random.chance(0.8) ? 3 * settings.blockMs : settings.leaseMs);
    if (aborter) clock.after(patienceMs, clock.current, () => aborter.abort());
    const init = { ...call.init, signal: aborter?.signal };
    if (progress.payment?.charge && faults.strike("buyer asked for dearer content", call.number)) {
      const headers = { [PAYMENT_HEADER]: progress.payment.header, [DEAR_HEADER]: "yes" };
      const response = await fetch(call.url, { ...call.init, headers }).catch(() => undefined);
      // A stored response is handed over as it is.
      if (response?.ok) call.content = await response.text().catch(() => undefined);
      if (call.content !== undefined) return;
    }
    try {
      const { payment } = progress;
      const response = await (payment && !isRetry
        ? client.send(signed(payment), call.url, init)
        : client.fetch(call.url, init));
      const body = await response.text();
      if (response.ok && body.endsWith(END)) call.content = body;
      if (response.headers.get("payment-outcome") === "not-charged") this.noteRefusal(progress);
    } catch (error) {
      const known = error instanceof X402Error ? error : undefined;
      trace.add(
        call.number,
        `buyer catches ${known?.code ?? "a broken connection"} ${known?.details.reason ?? ""}`,
      );
      if (progress.payment && known?.code === "FUNDS_RESERVED") progress.payment.wasDeferred = true;
      if (known && !known.mayHavePaid) this.noteRefusal(progress);
      if (known?.details.reason === "payment_already_used") progress.timesUsed++;
    }
  }
}

function signed({ signedHeader: header, amount, call }: Payment): SignedPayment {
  return {
    origin: `https://${SELLER_HOST}`,
    headers: { [PAYMENT_HEADER]: header },
    scheme: call.route.isMetered ? "upto" : "exact",
    network: NETWORK,
    asset: USDC,
    payTo: PAY_TO,
    amount: `${amount}`,
  };
}
