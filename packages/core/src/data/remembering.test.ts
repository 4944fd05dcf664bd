import fc from "fast-check";
import { expect, test } from "vitest";
import { remembering } from "./remembering";

test("a remembering function gives what the plain one does, for long keys and after it has filled up", () => {
  const compute = (key) => (key.endsWith("0") ? undefined : `${key.length} ${key.slice(-4)}`);
  const key = fc.tuple(fc.constantFrom("", "", "x".repeat(600)), fc.nat(3000)).map((parts) => parts.join(""));
  fc.assert(
    fc.property(fc.array(key, { minLength: 4000, maxLength: 4000 }), (keys) => {
      expect(keys.map(remembering(compute))).toEqual(keys.map(compute));
    }),
    { numRuns: 5 },
  );
});
