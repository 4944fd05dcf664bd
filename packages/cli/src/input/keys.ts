import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { base58 } from "@scure/base";
import type { Keypair } from "@solana/web3.js";
import { quote } from "@tollway/core/internal/data";
import { type PrivateKeyAccount, privateKeyToAccount } from "viem/accounts";
import { noteIfSandboxKey } from "../sandbox/marked-keys";
import { asText, mistake, type Setting, unquote } from "./setting";
import { readTextFile } from "./text-file";

interface KeyText {
  text: string;
  /** Where it was read from, if not from the setting itself. */
  file?: string;
}

/** A setting holds keys, or the paths of files that do. `remember` is told of each key's text, to keep it out of logs. */
export function keyTexts(setting: Setting, remember: (secret: string) => void): KeyText[] {
  const split = (text: string): string[] =>
    (unquote(text).match(/\[[\d\s,]*\]|[^\s,[\]]+/g) ?? []).map(unquote);
  function fromFile(path: string): KeyText[] | undefined {
    const file = path.replace(/^~(?=[\\/])/, homedir);
    if (!existsSync(file)) return undefined;
    const texts = split(readTextFile(file).replace(/(^|\s)(#|\/\/).*/g, "$1"));
    if (texts.length === 0)
      throw mistake({ where: `${quote(file, 300)} (${setting.where})` }, "holds no key");
    return texts.map((text) => ({ text, file }));
  }
  const { value } = setting;
  const isByteList = Array.isArray(value) && typeof value[0] === "number";
  const keys = (isByteList ? [value] : [value].flat())
    .map((item) => (Array.isArray(item) ? JSON.stringify(item) : asText({ ...setting, value: item })))
    // Whole first, since a path may have spaces.
    .flatMap((whole) => fromFile(whole) ?? split(whole).flatMap((text) => fromFile(text) ?? [{ text }]));
  if (keys.length === 0) throw mistake(setting, "holds no key");
  for (const { text } of keys) remember(text.replace(/^0x/i, ""));
  return keys;
}

function notAKey(setting: Setting, { file }: KeyText, index: number, kind: string, hint: string): Error {
  return file
    ? mistake(
        { where: `Key ${index + 1} of ${setting.where}, in ${quote(file, 300)},` },
        `is not ${kind}`,
        hint,
      )
    : mistake(
        { where: `Key ${index + 1} of ${setting.where}` },
        `is not ${kind}, or a file that exists`,
        hint,
      );
}

export function readEvmKeys(setting: Setting, remember: (secret: string) => void): PrivateKeyAccount[] {
  return keyTexts(setting, remember).map((key, index) => {
    try {
      const hex = /^(?:0x)?([0-9a-f]{64})$/i.exec(key.text)?.[1] ?? "";
      return noteIfSandboxKey(privateKeyToAccount(`0x${hex}`), Buffer.from(hex, "hex"));
    } catch {
      throw notAKey(setting, key, index, "an EVM private key", "A key is 64 hex digits, with or without 0x.");
    }
  });
}

export async function readSolanaKeys(
  setting: Setting,
  remember: (secret: string) => void,
): Promise<Keypair[]> {
  const { Keypair } = await import("@solana/web3.js");
  return keyTexts(setting, remember).map((key, index) => {
    try {
      // 32 bytes are refused: an address is the same length, and would pass for a seed that everyone knows.
      const bytes = secretKeyBytes(key.text);
      return noteIfSandboxKey(Keypair.fromSecretKey(bytes), bytes);
    } catch {
      const hint = "A key is 64 bytes: in base58, in hex, or as the JSON list in id.json.";
      throw notAKey(setting, key, index, "a Solana secret key", hint);
    }
  });
}

function secretKeyBytes(text: string): Uint8Array {
  if (text.startsWith("[")) return Uint8Array.from(text.match(/\d+/g) ?? [], Number);
  const hex = /^(?:0x)?([0-9a-f]{128})$/i.exec(text)?.[1];
  return hex ? Buffer.from(hex, "hex") : base58.decode(text);
}
