import { existsSync } from "node:fs";
import { X402Error } from "@tollway/core";
import { fromBase64, parseJson, quote } from "@tollway/core/internal/data";
import { CHALLENGE_HEADER, paymentHeaders, receiptHeaders } from "@tollway/core/internal/wire";
import { mistake, type Setting, unquote } from "./setting";
import { notJson } from "./sources";
import { decodeText, MAX_TEXT_BYTES, readStdin, readTextFile } from "./text-file";

const NAMES = [CHALLENGE_HEADER, ...paymentHeaders, ...receiptHeaders].join("|");
// A line of curl -v or -i, or of a browser's network panel.
const HEADER_LINE = new RegExp(`^[<> \\t"']*(?:${NAMES})[ \\t]*:\\s*(\\S.*(?:\\n[\\w+/=-]+$)*)`, "im");

/** The JSON in a header's value or in JSON text, which is given in place, as a file's path, or as "-" for stdin. */
export async function readMessage(argument: string, name: string): Promise<Setting> {
  if (argument === "-") return parse(decodeText(await readStdin(MAX_TEXT_BYTES)), "Standard input");
  const path = argument.startsWith("@") ? argument.slice(1) : existsSync(argument) ? argument : undefined;
  if (path !== undefined) return parse(readTextFile(path), quote(path, 300));
  return parse(argument, name, "is not a header's value, JSON, or a file that exists");
}

function parse(whole: string, where: string, problem = "is not a header's value, or JSON"): Setting {
  const text = unquote(whole);
  if (!text) throw mistake({ where }, "is empty");
  if (/^([{[]|\/[/*])/.test(text)) return { value: fromJson(whole, text, where), where };
  try {
    const value = (HEADER_LINE.exec(text)?.[1] ?? text).replace(/[\s"'“”‘’]/g, "");
    return { value: parseJson(fromBase64(value)), where };
  } catch (error) {
    if (!(error instanceof X402Error)) throw error;
    throw mistake({ where }, problem, "A header's value is base64 of JSON. Check that it was copied whole.");
  }
}

function fromJson(whole: string, text: string, where: string): unknown {
  const garbled = whole.split("\n").findIndex((line) => line.includes("\uFFFD"));
  if (garbled >= 0)
    throw mistake({ where: `Line ${garbled + 1} of ${where}` }, "is not UTF-8", "Save it as UTF-8.");
  try {
    JSON.parse(text);
  } catch (error) {
    throw notJson(where, text, error);
  }
  try {
    return parseJson(Buffer.from(text));
  } catch (error) {
    throw mistake({ where }, "cannot be read", (error as Error).message);
  }
}
