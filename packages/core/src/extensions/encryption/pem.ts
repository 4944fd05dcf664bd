import { fromBase64, toBase64 } from "../../data/base64";
import { toHex } from "../../data/bytes";
import { ConfigurationError } from "../../errors";
import { BIT_STRING, contents, element, INTEGER, OCTET_STRING, SEQUENCE } from "./der";

export type KeyKind = "PUBLIC" | "PRIVATE";

export interface RsaKey {
  kind: KeyKind;
  /** SubjectPublicKeyInfo or PKCS#8, as WebCrypto takes them. */
  der: Uint8Array<ArrayBuffer>;
  /** In hex. The two halves of a pair share it. */
  modulus: string;
}

const MAX_PEM_LENGTH = 64 * 1024;
const MIN_BITS = 2048;
const MAX_BITS = 8192;
const RSA_OID = Uint8Array.of(0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x01, 0x01);
const RSA_ALGORITHM = element(SEQUENCE, element(0x06, RSA_OID), element(0x05));

/** Reads a key as people store it: quoted, with `\n` escapes or CRLF, on one line, in PKCS#1. Errors never quote it. */
export function readPem(input: string | Uint8Array, kind: KeyKind): RsaKey {
  const refuse = (problem: string, hint: string): never => {
    throw new ConfigurationError(`The ${kind.toLowerCase()} key ${problem}.`, { hint });
  };
  const makeOne = "generateKeyPair() makes a pair that works.";
  if (typeof input !== "string" && !(input instanceof Uint8Array))
    return refuse("is missing", "Pass its PEM text.");
  if (input.length > MAX_PEM_LENGTH) return refuse(`is longer than ${MAX_PEM_LENGTH} characters`, makeOne);

  // PEM is ASCII, so dropping NULs is all that UTF-16 needs.
  const text = (typeof input === "string" ? input : new TextDecoder().decode(input))
    .replaceAll("\0", "")
    .replace(/\\+[rn]/g, "\n");
  const [, pkcs1, body] =
    new RegExp(`-----BEGIN\\s(RSA\\s)?${kind}\\sKEY-----([^-]*)-----END`).exec(text) ?? [];
  if (body === undefined) {
    if (/ENCRYPTED/.test(text)) return refuse("has a passphrase", "Remove it with: openssl pkey -in key.pem");
    return refuse(
      `has no "BEGIN ${kind} KEY" block with an END line`,
      "Check that it is whole, and that the two keys are not swapped.",
    );
  }

  let bytes: Uint8Array<ArrayBuffer>;
  try {
    bytes = fromBase64(body.replace(/\s/g, ""));
  } catch {
    return refuse("is damaged", "Copy it again.");
  }
  const der = pkcs1 ? wrapPkcs1(bytes, kind) : bytes;
  const modulus = modulusOf(der, kind);
  if (!modulus) return refuse("is damaged, or not an RSA key", makeOne);
  const bits = BigInt(`0x${modulus}`).toString(2).length;
  if (bits < MIN_BITS || bits > MAX_BITS)
    return refuse(`has ${bits} bits, and needs ${MIN_BITS} to ${MAX_BITS}`, makeOne);
  return { kind, der, modulus };
}

export function writePem(der: Uint8Array, kind: KeyKind): string {
  return `-----BEGIN ${kind} KEY-----\n${toBase64(der).replace(/.{1,64}/g, "$&\n")}-----END ${kind} KEY-----\n`;
}

function wrapPkcs1(key: Uint8Array, kind: KeyKind): Uint8Array<ArrayBuffer> {
  const zero = Uint8Array.of(0);
  return kind === "PUBLIC"
    ? element(SEQUENCE, RSA_ALGORITHM, element(BIT_STRING, zero, key))
    : element(SEQUENCE, element(INTEGER, zero), RSA_ALGORITHM, element(OCTET_STRING, key));
}

function modulusOf(der: Uint8Array, kind: KeyKind): string | undefined {
  // A private key's container, and the key inside it, each start with a version.
  const skip = kind === "PUBLIC" ? 0 : 1;
  const [algorithm, wrapped] = contents(contents(der)[0]).slice(skip);
  if (toHex(contents(algorithm)[0] ?? new Uint8Array()) !== toHex(RSA_OID)) return undefined;
  const modulus = contents(contents(kind === "PUBLIC" ? wrapped?.subarray(1) : wrapped)[0])[skip];
  return modulus && toHex(modulus);
}
