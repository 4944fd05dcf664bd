import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { acquireLease } from "./lease";
import { memoryStore } from "./memory";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const minute = { ttlMs: 60_000 };

test("a full store drops evictable entries, then refuses writes, and never drops a claim", async () => {
  const store = memoryStore({ maxBytes: 1000 });
  await store.set("claim", "x".repeat(300), minute);
  await store.set("response", "x".repeat(300), { ...minute, evictable: true });
  await store.set("second", "x".repeat(300), minute);
  expect(await store.get("response")).toBeUndefined();
  await expect(store.set("third", "x".repeat(300), minute)).rejects.toMatchObject({
    code: "STORE_UNAVAILABLE",
  });
  expect(await store.get("claim")).toHaveLength(300);
  expect(await store.compareAndSet("claim", "x".repeat(300), "y".repeat(300), minute)).toBe(true);

  vi.advanceTimersByTime(60_000);
  await store.set("third", "x".repeat(800), minute);
  expect(await store.get("third")).toHaveLength(800);
});

test("a lease lasts while it is renewed, and lapses after", async () => {
  const store = memoryStore();
  const first = await acquireLease(store, "job", 900);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await acquireLease(store, "job", 900)).toBeUndefined();

  first.stopRenewing();
  await vi.advanceTimersByTimeAsync(900);
  const second = await acquireLease(store, "job", 900);
  await first.release();
  expect(await acquireLease(store, "job", 900)).toBeUndefined();
  await second.release();
  expect(await acquireLease(store, "job", 900)).toBeDefined();
});
