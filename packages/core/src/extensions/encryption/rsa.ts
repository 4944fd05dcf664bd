import { fromBase64, toBase64 } from "../../data/base64";
import { concatBytes } from "../../data/bytes";
import { ConfigurationError, SerializationError } from "../../errors";
import { type RsaKey, readPem, writePem } from "./pem";

const RSA = { name: "RSA-OAEP", hash: "SHA-256" } as const;
const OAEP_OVERHEAD_BYTES = 66;
const IV_BYTES = 12;
const MAX_RESOURCE_BYTES = 64 * 1024;
// Keeps a wrapped key from being passed off as a short resource, whose plaintext a handler gets to see.
const KEY_WRAP = { name: RSA.name, label: /* @__PURE__ */ new TextEncoder().encode("tollway:aes-256-gcm") };

/**
 * Makes an RSA-2048 key pair, in PEM.
 *
 * @example
 * const { publicKey, privateKey } = await generateKeyPair();
 */
export async function generateKeyPair(): Promise<{ publicKey: string; privateKey: string }> {
  const algorithm = { ...RSA, modulusLength: 2048, publicExponent: Uint8Array.of(1, 0, 1) };
  const pair = await crypto.subtle.generateKey(algorithm, true, ["encrypt", "decrypt"]);
  return {
    publicKey: writePem(new Uint8Array(await crypto.subtle.exportKey("spki", pair.publicKey)), "PUBLIC"),
    privateKey: writePem(new Uint8Array(await crypto.subtle.exportKey("pkcs8", pair.privateKey)), "PRIVATE"),
  };
}

/** Encrypts up to 64 KiB of text to a PEM public key, and returns base64. */
export async function encryptResource(resource: string, publicKey: string | Uint8Array): Promise<string> {
  return encryptWith(resource, await importKey(readPem(publicKey, "PUBLIC")));
}

/** The reverse of `encryptResource`. Every way in which a ciphertext can be wrong gives the same error. */
export async function decryptResource(ciphertext: string, privateKey: string | Uint8Array): Promise<string> {
  return decryptWith(ciphertext, await importKey(readPem(privateKey, "PRIVATE")));
}

export async function importKey({ kind, der }: RsaKey): Promise<CryptoKey> {
  const isPublic = kind === "PUBLIC";
  return crypto.subtle
    .importKey(isPublic ? "spki" : "pkcs8", der, RSA, false, [isPublic ? "encrypt" : "decrypt"])
    .catch(() => {
      throw new ConfigurationError(`The ${kind.toLowerCase()} key is damaged.`, { hint: "Copy it again." });
    });
}

/** Text that fits one block is plain RSA-OAEP. Longer text is a wrapped AES-256-GCM key, an IV, and the sealed text. */
export async function encryptWith(text: string, key: CryptoKey): Promise<string> {
  const plain = new TextEncoder().encode(text);
  if (plain.length > MAX_RESOURCE_BYTES)
    throw new SerializationError(`The resource is longer than ${MAX_RESOURCE_BYTES} bytes.`);
  if (plain.length <= blockBytes(key) - OAEP_OVERHEAD_BYTES)
    return toBase64(new Uint8Array(await crypto.subtle.encrypt(RSA, key, plain)));

  const secret = crypto.getRandomValues(new Uint8Array(32));
  const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES));
  const wrapped = await crypto.subtle.encrypt(KEY_WRAP, key, secret);
  const sealed = await crypto.subtle.encrypt({ name: "AES-GCM", iv }, await aesKey(secret), plain);
  return toBase64(concatBytes([new Uint8Array(wrapped), iv, new Uint8Array(sealed)]));
}

export async function decryptWith(ciphertext: string, key: CryptoKey): Promise<string> {
  try {
    if (ciphertext.length > 2 * MAX_RESOURCE_BYTES) throw new RangeError();
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(
      await open(fromBase64(ciphertext), key),
    );
  } catch {
    throw new SerializationError("The ciphertext cannot be decrypted with this key.");
  }
}

async function open(bytes: Uint8Array<ArrayBuffer>, key: CryptoKey): Promise<ArrayBuffer> {
  const block = blockBytes(key);
  if (bytes.length <= block) return crypto.subtle.decrypt(RSA, key, bytes);
  const secret = await crypto.subtle.decrypt(KEY_WRAP, key, bytes.subarray(0, block));
  const iv = bytes.subarray(block, block + IV_BYTES);
  return crypto.subtle.decrypt(
    { name: "AES-GCM", iv },
    await aesKey(secret),
    bytes.subarray(block + IV_BYTES),
  );
}

function blockBytes(key: CryptoKey): number {
  return Math.ceil((key.algorithm as RsaKeyAlgorithm).modulusLength / 8);
}

function aesKey(secret: BufferSource): Promise<CryptoKey> {
  return crypto.subtle.importKey("raw", secret, "AES-GCM", false, ["encrypt", "decrypt"]);
}
