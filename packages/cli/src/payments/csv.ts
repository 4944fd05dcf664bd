import { printable } from "../output/printable";

/** Without it, Excel reads UTF-8 as the local code page. */
export const BYTE_ORDER_MARK = "\uFEFF";

// Spreadsheets set up for East Asia take the full-width signs for formulas too.
const FORMULA = "[=+\\-@＝＋－＠]";
const STARTS_BADLY = new RegExp(`^[\\s"]*(${FORMULA}|')`);
// Where the list separator is a semicolon, a cell begins after each one, quotes or not.
const AFTER_SEPARATOR = new RegExp(`([;,])(?=[\\s"]*${FORMULA})`, "g");
const LOOKS_LIKE_NUMBER = /^\s*(0x[0-9a-f]+|[\d.,]+(e[+-]?\d+)?)\s*$/i;
const MAX_EXACT_DIGITS = 15;

export function csvRow(cells: readonly string[]): string {
  return `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")}\r\n`;
}

/** An apostrophe goes before whatever a spreadsheet would run, or turn into a number. */
export function textCell(value = ""): string {
  const text = printable(value).replace(AFTER_SEPARATOR, "$1'");
  return STARTS_BADLY.test(text) || LOOKS_LIKE_NUMBER.test(text) ? `'${text}` : text;
}

/** A number that can be summed, unless a spreadsheet would round it. */
export function numberCell(decimal = ""): string {
  return decimal.replace(".", "").replace(/^0+/, "").length > MAX_EXACT_DIGITS ? `'${decimal}` : decimal;
}
