import { hexToString, size, toFunctionSelector } from "viem";
import { decode, type Reader } from "./reader";

// It ends up in logs and on pages, so: short, and no control or invisible characters.
const SYMBOL = /^[^\p{C}\p{Zl}\p{Zp}\uFFFD]{1,32}$/u;

export async function readSymbol(token: Reader): Promise<string | undefined> {
  const data = await token.call(toFunctionSelector("symbol()"));
  // Early tokens, such as MKR, return a bytes32.
  const text = size(data) === 32 ? hexToString(data).replace(/\0+$/, "") : decode("symbol", data);
  return text && SYMBOL.test(text) ? text : undefined;
}
