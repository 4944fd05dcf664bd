import { existsSync } from "node:fs";
import { base58 } from "@scure/base";
import type { Keypair } from "@solana/web3.js";
import { type PrivateKeyAccount, privateKeyToAccount } from "viem/accounts";
import { asText, mistake, type Setting, unquote } from "./setting";
import { readTextFile } from "./text-file";

/** A setting holds keys, or the paths of files that do. `remember` is told of each key's text, to keep it out of logs. */
function keyTexts(setting: Setting, remember: (secret: string) => void): string[] {
  const split = (text: string): string[] =>
    (unquote(text).match(/\[[\d\s,]*\]|[^\s,[\]]+/g) ?? []).map(unquote);
  const fromFile = (text: string): string[] | undefined =>
    existsSync(text) ? split(readTextFile(text)) : undefined;
  const { value } = setting;
  const isByteList = Array.isArray(value) && typeof value[0] === "number";
  const texts = (isByteList ? [value] : [value].flat())
    .map((item) => (Array.isArray(item) ? JSON.stringify(item) : asText({ ...setting, value: item })))
    // Whole first, since a path may have spaces.
    .flatMap((text) => fromFile(text) ?? split(text).flatMap((part) => fromFile(part) ?? [part]));
  if (texts.length === 0) throw mistake(setting, "holds no key");
  for (const text of texts) remember(text.replace(/^0x/i, ""));
  return texts;
}

export function readEvmKeys(setting: Setting, remember: (secret: string) => void): PrivateKeyAccount[] {
  return keyTexts(setting, remember).map((text, index) => {
    try {
      return privateKeyToAccount(`0x${/^(?:0x)?([0-9a-f]{64})$/i.exec(text)?.[1]}`);
    } catch {
      throw mistake(
        { where: `Key ${index + 1} of ${setting.where}` },
        "is not an EVM private key, or a file that exists",
        "A key is 64 hex digits, with or without 0x.",
      );
    }
  });
}

export async function readSolanaKeys(
  setting: Setting,
  remember: (secret: string) => void,
): Promise<Keypair[]> {
  const { Keypair } = await import("@solana/web3.js");
  return keyTexts(setting, remember).map((text, index) => {
    try {
      // 32 bytes are refused: an address is the same length, and would pass for a seed that everyone knows.
      return Keypair.fromSecretKey(secretKeyBytes(text));
    } catch {
      throw mistake(
        { where: `Key ${index + 1} of ${setting.where}` },
        "is not a Solana secret key, or a file that exists",
        "A key is 64 bytes: in base58, in hex, or as the JSON list in id.json.",
      );
    }
  });
}

function secretKeyBytes(text: string): Uint8Array {
  if (text.startsWith("[")) return Uint8Array.from(JSON.parse(text));
  const hex = /^(?:0x)?([0-9a-f]{128})$/i.exec(text)?.[1];
  return hex ? Buffer.from(hex, "hex") : base58.decode(text);
}
