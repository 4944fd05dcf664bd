import { memoryStore, type Store, X402Error } from "@tollway/core";
import type { Process } from "./clock";
import { isLeaseKey, isRecordKey, isRequestNumberKey, isResponseKey, paymentIdIn } from "./keys";
import type { Service } from "./service";
import type { World } from "./world";

export interface Lease {
  holder: string;
  process: Process;
  askedAt: number;
  takenAt: number;
  renewedAt: number;
  expiresAt: number;
  /** Set if it was released before it expired. */
  releasedAt?: number;
}

/** What the store has seen of one payment. */
export interface PaymentLog {
  leases: Lease[];
  /** When a response was first stored. */
  storedAt?: number;
  /** Operations on its keys that failed or were held up, and for how long. */
  troubles: { process: Process; key: string; from: number; to: number; hasFailed: boolean }[];
  /** Writes to its record that were refused, because another writer had changed it. */
  conflicts: { process: Process; at: number }[];
}

interface Operation<Result> {
  name: string;
  key: string;
  data?: string;
  isRead?: boolean;
  apply(askedAt: number): Promise<Result>;
}

const TIMEOUT_MS = 2000;
const UNAVAILABLE = new X402Error("STORE_UNAVAILABLE", "The store did not answer.");

/** A durable store across a network. Its clients have a pool of connections, so operations can overtake each other. */
export class SharedStore {
  /** The contents, with no faults and no delay. */
  readonly data: Store = { ...memoryStore(), durable: true };
  readonly logs = new Map<string, PaymentLog>();
  private stalledUntil = 0;
  private readonly outOfReachUntil = new Map<Service, number>();

  constructor(
    private readonly world: World,
    private readonly name: string,
    /** Without it everyone gets every lease, which shows that the checks can fail. */
    private readonly hasClaim = true,
  ) {}

  logOf(id = ""): PaymentLog {
    const log = this.logs.get(id) ?? { leases: [], troubles: [], conflicts: [] };
    this.logs.set(id, log);
    return log;
  }

  stall(ms: number): void {
    this.world.trace.add(undefined, `${this.name} stalls for ${ms} ms`);
    this.stalledUntil = Math.max(this.stalledUntil, this.world.clock.now + ms);
  }

  cutOff(service: Service, ms: number): void {
    this.world.trace.add(undefined, `${service.name} cannot reach ${this.name} for ${ms} ms`);
    this.outOfReachUntil.set(service, this.world.clock.now + ms);
  }

  connect(service: Service): Store {
    const { data } = this;
    const { process } = service;
    const send = <Result>(operation: Operation<Result>): Promise<Result> => this.send(service, operation);
    return {
      durable: true,
      get: (key) => send({ name: "get", key, isRead: true, apply: () => data.get(key) }),
      set: (key, value, options) =>
        send({
          name: "set",
          key,
          data: `${options.ttlMs} ${value}`,
          apply: () => {
            if (isResponseKey(key)) this.logOf(paymentIdIn(key)).storedAt ??= this.world.clock.now;
            return data.set(key, value, options);
          },
        }),
      compareAndSet: (key, expected, next, options) =>
        send({
          name: expected === undefined ? "create" : "replace",
          key,
          data: `${options.ttlMs} ${next}`,
          apply: async (askedAt) => {
            if (!this.hasClaim && (isLeaseKey(key) || isRequestNumberKey(key))) return true;
            const isSet = await data.compareAndSet(key, expected, next, options);
            if (isSet && isLeaseKey(key))
              this.noteLease(key, { holder: next, process, askedAt }, options.ttlMs);
            if (!isSet && isRecordKey(key))
              this.logOf(paymentIdIn(key)).conflicts.push({ process, at: askedAt });
            return isSet;
          },
        }),
      expire: (key, ttlMs) =>
        send({ name: "expire", key, data: `${ttlMs}`, apply: () => data.expire(key, ttlMs) }),
      delete: (key, expected) =>
        send({
          name: "delete",
          key,
          apply: () => {
            if (isLeaseKey(key)) this.noteRelease(key, expected);
            return data.delete(key, expected);
          },
        }),
      count: (counters) =>
        send({
          name: "count",
          key: counters.map(({ key, add }) => `${key} ${add}`).join(),
          apply: () => data.count(counters),
        }),
      addToIndex: (index, member, ttlMs) =>
        send({ name: "add", key: `${index} ${member}`, apply: () => data.addToIndex(index, member, ttlMs) }),
      removeFromIndex: (index, member) =>
        send({ name: "remove", key: `${index} ${member}`, apply: () => data.removeFromIndex(index, member) }),
      readIndex: (index, range) =>
        send({ name: "list", key: index, isRead: true, apply: () => data.readIndex(index, range) }),
    };
  }

  private send<Result>(service: Service, operation: Operation<Result>): Promise<Result> {
    const { clock, faults, random, settings, trace } = this.world;
    const { process } = service;
    const { name, key, isRead } = operation;
    const id = paymentIdIn(key);
    const topic = id ?? key;
    const label = `${process.name} ${name} ${key}`;
    const from = clock.now;
    const latency = (): number => random.between(0.1, settings.storeLatencyMs);
    const trouble = (ms: number, hasFailed: boolean): void =>
      void this.logOf(id).troubles.push({ process, key, from, to: clock.now + ms, hasFailed });

    return new Promise((resolve, reject) => {
      let hasFailed = false;
      const fail = (ms: number): void => {
        hasFailed = true;
        trouble(ms, true);
        clock.after(ms, process, () => {
          trace.add(topic, `${label} fails`);
          reject(UNAVAILABLE);
        });
      };
      const land = async (): Promise<void> => {
        const canStrike = !isRead && process.crashedAt === undefined;
        if (canStrike && faults.strike("crash before a store write", topic)) return service.crash();
        const result = await operation.apply(from);
        // What a read returns follows from the writes before it.
        if (isRead) trace.add(topic, result === undefined ? `${label}: none` : label);
        else trace.add(topic, result === false ? `${label}: no` : label, operation.data);
        if (canStrike && faults.strike("crash after a store write", topic)) return service.crash();
        if (canStrike && faults.strike("pause after a store write", topic)) service.pause();
        if (hasFailed) return;
        if (faults.strike("store answer lost", topic)) return fail(random.spread(1, TIMEOUT_MS));
        const lateMs = faults.strike("store answer late", topic)
          ? random.spread(100, 2 * settings.leaseMs)
          : 0;
        if (lateMs) trouble(lateMs, false);
        clock.after(lateMs + latency(), process, () => resolve(result));
      };

      if (from < (this.outOfReachUntil.get(service) ?? 0) || faults.strike("store operation failed", topic))
        return fail(random.spread(1, TIMEOUT_MS));
      let waitMs = Math.max(this.stalledUntil - from, 0);
      if (!isRead && faults.strike("store write landed after failing", topic))
        waitMs += TIMEOUT_MS + random.spread(1, settings.leaseMs);
      if (waitMs > 0) trouble(waitMs, waitMs > TIMEOUT_MS);
      if (waitMs > TIMEOUT_MS) fail(TIMEOUT_MS);
      clock.after(waitMs + latency(), clock.outside, land);
    });
  }

  private noteLease(key: string, taker: Pick<Lease, "holder" | "process" | "askedAt">, ttlMs: number): void {
    const { clock } = this.world;
    const { leases } = this.logOf(paymentIdIn(key));
    const times = { renewedAt: clock.now, expiresAt: clock.fromDate(clock.date() + ttlMs) };
    const last = leases.at(-1);
    if (last?.holder === taker.holder) Object.assign(last, times);
    else leases.push({ ...taker, takenAt: clock.now, ...times });
  }

  private noteRelease(key: string, holder: string | undefined): void {
    const { now } = this.world.clock;
    const last = this.logOf(paymentIdIn(key)).leases.at(-1);
    if (last && last.holder === (holder ?? last.holder) && now < last.expiresAt) last.releasedAt ??= now;
  }
}
