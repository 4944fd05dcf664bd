import { memoryStore } from "@tollway/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { keystoreContract, open } from "../../../tests/support/keystore-contract";
import { createKeystore } from "./index";

describe("memory", () => keystoreContract(() => memoryStore()));

test("hits and misses are cached, and all of a key's windows take one step of the store", async () => {
  const store = memoryStore();
  const keystore = open(store);
  const { key } = await keystore.create({ owner: "a", limits: ["10/second", "200/hour", "900/day"] });
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => vi.useRealTimers());
  const info = await keystore.authenticate(key);
  await keystore.authenticate("no-such-key");
  const [get, count] = [vi.spyOn(store, "get"), vi.spyOn(store, "count")];
  expect([await keystore.authenticate(key), await keystore.authenticate("no-such-key")]).toEqual([
    info,
    undefined,
  ]);
  await keystore.consume(info);
  expect(get).not.toHaveBeenCalled();
  expect(count.mock.calls.map(([counters]) => counters.length)).toEqual([3]);
});

test("static keys come from the environment, however it is spaced or quoted", async () => {
  const keystore = open(memoryStore(), {
    env: { API_KEYS: '"one : pro, two,\r\n"', ADMIN_API_KEYS: "one,root" },
  });
  expect(await keystore.authenticate("one")).toMatchObject({ tier: "pro", scopes: ["admin"], masked: "***" });
  expect(await keystore.authenticate("two")).toMatchObject({ tier: "basic", scopes: [] });
  await expect(keystore.revoke("two")).rejects.toThrow("comes from the environment");
  expect(() => createKeystore({ env: { API_KEYS: "a,pro:s3cret" } })).toThrow(
    /^(?!.*s3cret)Entry 2 of API_KEYS names an unknown tier/,
  );
});

test.each([
  [{ owner: "" }, "owner must be text"],
  [{ owner: "a\nb" }, "on one line"],
  [{ owner: "a", limits: ["10/week"] }, "not a limit"],
  [{ owner: "a", limits: ["1/day", "2/day"] }, "two limits"],
  [{ owner: "a", tier: "gold" }, 'no tier "gold"'],
  [{ owner: "a", expiresAt: 1900000000 }, "milliseconds"],
  [{ owner: "a", caps: { daily: 5 } }, "not text"],
  [{ owner: "a", team: "none" }, "no team"],
  [{ owner: "a", key: "short" }, "8 to 256"],
  [{ owner: "a", limit: "1/day" }, 'no option "limit"'],
])("%j is refused, with its cause", async (key, cause) => {
  await expect(open(memoryStore()).create(key)).rejects.toThrow(cause);
});
