import { expect, test } from "vitest";
import { createHolds } from "./holds";

test("a balance that was read before another payment ended does not back this one", () => {
  const holds = createHolds();
  const funds = { balance: 10n, askedAt: performance.now() };
  holds.take("a", 10n, funds)();
  expect(holds.take("a", 10n, funds)).toBeUndefined();
  expect(holds.take("b", 10n, funds)).toBeDefined();
  expect(holds.take("a", 10n, { balance: 10n, askedAt: performance.now() + 1 })).toBeDefined();
});
