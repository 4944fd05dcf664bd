import { ConfigurationError, type JsonObject, type Payment } from "@tollway/core";
import { explain } from "@tollway/core/internal/data";
import {
  boundResource,
  decryptWith,
  ENCRYPTION_EXTENSION,
  extensionInfo,
  importKey,
  readPem,
  resourceOfUrl,
  writePem,
} from "@tollway/core/internal/extensions";
import type { PaywallOptions } from "../options";

export interface Encryption {
  declaration: JsonObject;
  /** The resource that the buyer encrypted; `undefined` if it sent none; `false` if it is not this request's. */
  open(payment: Payment, url: string, target: string): Promise<string | undefined | false>;
}

const MAX_PRIVATE_KEYS = 8;

export function createEncryption({
  encryptionPublicKey,
  encryptionPrivateKey,
}: Pick<PaywallOptions<unknown>, "encryptionPublicKey" | "encryptionPrivateKey">): Encryption | undefined {
  if (encryptionPublicKey === undefined && encryptionPrivateKey === undefined) return undefined;
  const publicKey = explain(ConfigurationError, "encryptionPublicKey:", () =>
    readPem(encryptionPublicKey as string, "PUBLIC"),
  );
  const privateKeys = explain(ConfigurationError, "encryptionPrivateKey:", () =>
    [encryptionPrivateKey].flat().map((pem) => readPem(pem as string, "PRIVATE")),
  );
  if (privateKeys.length > MAX_PRIVATE_KEYS)
    throw new ConfigurationError(`encryptionPrivateKey takes ${MAX_PRIVATE_KEYS} keys at most.`);
  if (!privateKeys.some(({ modulus }) => modulus === publicKey.modulus)) {
    throw new ConfigurationError("No encryptionPrivateKey belongs to encryptionPublicKey.", {
      hint: "Pass both halves of one pair.",
    });
  }
  let imported: Promise<CryptoKey[]> | undefined;

  return {
    // Written afresh, so that nothing else in the configured text, such as the private key, is published.
    declaration: encryptionDeclaration(writePem(publicKey.der, "PUBLIC")),
    async open({ extensions, payload }, url, target) {
      const ciphertext = extensionInfo(extensions, ENCRYPTION_EXTENSION)?.ciphertext ?? undefined;
      if (ciphertext === undefined) return undefined;
      imported ??= Promise.all(privateKeys.map(importKey));
      // A buyer may have come through publicUrl, with its path, or directly.
      const resources = [url, `http://localhost${target}`].map(resourceOfUrl);
      for (const key of await imported) {
        const text = await decryptWith(String(ciphertext), key).catch(() => undefined);
        if (text !== undefined)
          return resources.find((resource) => text === boundResource(payload, resource)) ?? false;
      }
      return false;
    },
  };
}

function encryptionDeclaration(publicKey: string): JsonObject {
  const text = { type: "string" };
  return {
    [ENCRYPTION_EXTENSION]: {
      info: { publicKey },
      schema: { type: "object", properties: { publicKey: text, ciphertext: text }, required: ["publicKey"] },
    },
  };
}
