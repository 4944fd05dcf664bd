import fc from "fast-check";
import { expect, test } from "vitest";
import { allReadingsOf, readingsOf } from "./readings";

test("the short cut for plain paths loses no reading, and adds none", () => {
  const piece = fc.constantFrom(..."/ / / a b 7 _ ~ - . .. A é %2f %61 ; \\".split(" "));
  const distinct = (readings) => new Set(readings.map((reading) => JSON.stringify(reading)));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const path = `/${pieces.join("")}`;
      expect(distinct(readingsOf(path))).toEqual(distinct(allReadingsOf(path)));
    }),
    { numRuns: 5000 },
  );
});
