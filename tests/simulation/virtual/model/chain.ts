import type { Facts, Payment } from "../facts";
import { CENT } from "../routes";
import type { World } from "./world";

export type Failure = "expired" | "nonce used" | "no funds";

export interface Transaction {
  hash: string;
  payment: Payment;
  amount: bigint;
}

/** Poor payers run into reservations and refusals, and rich ones do not. */
export const PAYERS = new Map(
  [8n, 30n, 500n, 500n, 500n, 500n, 500n, 500n].map((cents, at) => [
    `0x${String(at + 1).padStart(40, "0")}`,
    cents * CENT,
  ]),
);

const INCOME_DELAY_MS = 1500;

/** One token on a chain whose blocks stay. It takes each nonce once, before its deadline, from a payer with funds. */
export class Blockchain {
  readonly mempool = new Map<string, Transaction>();
  readonly receipts = new Map<string, Failure | "success">();
  /** Anyone can read a payment from here on. */
  onBroadcast: (payment: Payment) => void = () => {};
  private readonly balances = new Map(PAYERS);
  private isMining = false;

  constructor(
    private readonly world: World,
    readonly facts: Facts,
  ) {}

  balanceOf(payer: string): bigint {
    return this.balances.get(payer) ?? 0n;
  }

  /** Why a transfer would fail in a block that is `aheadMs` from now. */
  failureOf(payment: Payment, amount: bigint, aheadMs = 0): Failure | undefined {
    if (payment.charge) return "nonce used";
    if (this.world.clock.now + aheadMs >= payment.expiresAt) return "expired";
    return this.balanceOf(payment.payer) < amount ? "no funds" : undefined;
  }

  broadcast(transaction: Transaction): void {
    const { clock, trace } = this.world;
    const { hash, payment } = transaction;
    if (this.receipts.has(hash) || this.mempool.has(hash)) return;
    trace.add(payment.call.number, `chain gets ${hash} for ${transaction.amount}`);
    this.mempool.set(hash, transaction);
    if (payment.broadcastAt === undefined) this.onBroadcast(payment);
    payment.broadcastAt ??= clock.now;
    if (!this.isMining) this.scheduleBlock();
  }

  /** The payer spends all it has elsewhere, and gets it back later. */
  drain(payer: string): void {
    const { random, trace } = this.world;
    trace.add(payer, `chain: ${payer} is drained`);
    this.withdraw(payer, this.balanceOf(payer), random.spread(500, 20_000));
  }

  private withdraw(payer: string, amount: bigint, forMs: number): void {
    const { clock, trace } = this.world;
    this.balances.set(payer, this.balanceOf(payer) - amount);
    clock.after(forMs, clock.outside, () => {
      trace.add(`income of ${payer}`, `chain: ${payer} gets ${amount}`);
      this.balances.set(payer, this.balanceOf(payer) + amount);
    });
  }

  private scheduleBlock(): void {
    const { clock, faults, random, settings } = this.world;
    const slowMs = faults.strike("block slow") ? random.spread(2000, 60_000) : 0;
    this.isMining = true;
    clock.after(settings.blockMs + slowMs, clock.outside, () => {
      for (const transaction of this.mempool.values()) this.mine(transaction);
      this.mempool.clear();
      this.isMining = false;
    });
  }

  private mine({ hash, payment, amount }: Transaction): void {
    const { clock, faults, trace } = this.world;
    if (faults.strike("transaction dropped", payment.call.number)) return;
    const failure = this.failureOf(payment, amount);
    trace.add(payment.call.number, `chain mines ${hash}: ${failure ?? `CHARGED ${amount}`}`);
    this.receipts.set(hash, failure ?? "success");
    if (failure) return;
    payment.charge = { at: clock.now, amount, transaction: hash };
    this.withdraw(payment.payer, amount, INCOME_DELAY_MS);
  }
}
