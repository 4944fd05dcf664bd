import { expect, test } from "vitest";
import { numberCell, textCell } from "./csv";

test("a spreadsheet runs and rounds nothing", () => {
  for (const text of ["=1", " +1", "-1", "@a", "＝1", "'a", "0x1f", "12e45", "007"])
    expect(textCell(text)).toBe(`'${text}`);
  expect(["GET /a-b", "ab12", "\t=1"].map(textCell)).toEqual(["GET /a-b", "ab12", "\\u0009=1"]);
  expect(["999999999999999", "1000000000000001", "1.000000000000001"].map(numberCell)).toEqual([
    "999999999999999",
    "'1000000000000001",
    "'1.000000000000001",
  ]);
});
