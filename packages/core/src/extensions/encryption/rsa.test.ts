import {
  createDecipheriv,
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  privateDecrypt,
  publicEncrypt,
} from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decryptResource, encryptResource, generateKeyPair } from "./rsa";

const { publicKey, privateKey } = await generateKeyPair();
const oaep = (key) => ({ key, oaepHash: "sha256" });
const pkcs1 = { type: "pkcs1", format: "pem" };

test("it is RSA-2048 OAEP SHA-256, as node:crypto reads and writes it", async () => {
  expect(createPrivateKey(privateKey).asymmetricKeyDetails.modulusLength).toBe(2048);
  for (const text of ["", "/api/café", "x".repeat(190)]) {
    expect(
      privateDecrypt(
        oaep(privateKey),
        Buffer.from(await encryptResource(text, publicKey), "base64"),
      ).toString(),
    ).toBe(text);
    expect(
      await decryptResource(publicEncrypt(oaep(publicKey), Buffer.from(text)).toString("base64"), privateKey),
    ).toBe(text);
  }
});

test("longer text is a wrapped key, an IV and AES-256-GCM", async () => {
  const text = "x".repeat(191);
  const bytes = Buffer.from(await encryptResource(text, publicKey), "base64");
  const secret = privateDecrypt(
    { ...oaep(privateKey), oaepLabel: Buffer.from("tollway:aes-256-gcm") },
    bytes.subarray(0, 256),
  );
  const decipher = createDecipheriv("aes-256-gcm", secret, bytes.subarray(256, 268)).setAuthTag(
    bytes.subarray(-16),
  );
  expect(decipher.update(bytes.subarray(268, -16), undefined, "utf8") + decipher.final("utf8")).toBe(text);
});

test("any text comes back, and any damage is refused", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: "binary", maxLength: 200, size: "max" }),
      fc.nat(),
      async (text, at) => {
        const bytes = Buffer.from(await encryptResource(text, publicKey), "base64");
        expect(await decryptResource(bytes.toString("base64"), privateKey)).toBe(text);
        await expect(
          decryptResource(bytes.subarray(0, bytes.length > 256 ? 256 : 100).toString("base64"), privateKey),
        ).rejects.toThrow("cannot be decrypted");
        bytes[at % bytes.length] ^= 1;
        await expect(decryptResource(bytes.toString("base64"), privateKey)).rejects.toThrow(
          "cannot be decrypted",
        );
      },
    ),
  );
  await expect(encryptResource("x".repeat(65_537), publicKey)).rejects.toThrow(/longer than 65536/);
});

test.each([
  ["\\n escapes", (pem) => pem.replaceAll("\n", "\\n")],
  ["\\r\\n escapes, doubled, in quotes", (pem) => `"${pem.replaceAll("\n", "\\\\r\\\\n")}"`],
  ["CRLF and a byte-order mark", (pem) => `\uFEFF${pem.replaceAll("\n", "\r\n")}`],
  ["one line", (pem) => `'${pem.replaceAll("\n", " ")}'`],
  ["indentation", (pem) => pem.replace(/^/gm, "    ")],
  ["UTF-16 bytes", (pem) => Buffer.from(`\uFEFF${pem}`, "utf16le")],
  ["PKCS#1", (pem) => (pem.includes("PRIVATE") ? createPrivateKey(pem) : createPublicKey(pem)).export(pkcs1)],
])("PEM works with %s", async (_form, store) => {
  expect(await decryptResource(await encryptResource("/a", store(publicKey)), store(privateKey))).toBe("/a");
});

test.each([
  [
    /has a passphrase/,
    () => createPrivateKey(privateKey).export({ ...pkcs1, cipher: "aes-128-cbc", passphrase: "pass" }),
  ],
  [
    /has a passphrase/,
    () =>
      createPrivateKey(privateKey).export({
        type: "pkcs8",
        format: "pem",
        cipher: "aes-128-cbc",
        passphrase: "pass",
      }),
  ],
  [
    /not an RSA key/,
    () => generateKeyPairSync("ed25519").privateKey.export({ type: "pkcs8", format: "pem" }),
  ],
  [/has 1024 bits/, () => generateKeyPairSync("rsa", { modulusLength: 1024 }).privateKey.export(pkcs1)],
  [/damaged/, () => privateKey.split("\n").toSpliced(5, 1).join("\n")],
  [/whole/, () => privateKey.slice(0, 500)],
])("a key that %s is refused by name, and not quoted", async (message, key) => {
  const error = await decryptResource("AAAA", key()).catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect(error.message).not.toMatch(/[A-Za-z0-9+/]{40}/);
});
