import { InvalidPaymentRequestError, type Payment } from "@tollway/core";
import {
  boundResource,
  ENCRYPTION_EXTENSION,
  encryptWith,
  extensionInfo,
  importKey,
  readPem,
  resourceOfUrl,
} from "@tollway/core/internal/extensions";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { withExtensionInfo } from "./extensions";
import type { Quote } from "./quote";

// A longer ciphertext would not fit in the payment's header, so the resource is then simply left out.
const MAX_RESOURCE_LENGTH = 2048;

/** If the seller has published a key, puts an encrypted resource in place of the payment's plain one. */
export async function sealerFor({
  url,
  extensions,
  resource: named,
}: Quote): Promise<(payment: Payment) => Promise<Payment>> {
  const publicKey = extensionInfo(extensions, ENCRYPTION_EXTENSION)?.publicKey;
  if (publicKey === undefined) return async (payment) => payment;
  const key = await readKey(String(publicKey));
  const resource = resourceOfUrl(url);

  // Behind a proxy that rewrites paths the seller would refuse the ciphertext, which must not strand a transfer.
  const isSamePath = URL.canParse(named.url) && new URL(named.url).pathname === new URL(url).pathname;

  return async ({ resource: _plain, ...signed }) => {
    // An entry that is only echoed may name the resource too.
    const answered = Object.entries(signed.extensions).filter(
      ([name, entry]) => entry !== extensions[name] || name === ENCRYPTION_EXTENSION,
    );
    const payment = { ...signed, extensions: Object.fromEntries(answered) };
    if (resource.length > MAX_RESOURCE_LENGTH || (isPrepaid(payment.scheme) && !isSamePath)) return payment;
    const ciphertext = await encryptWith(boundResource(payment.payload, resource), key);
    return {
      ...payment,
      extensions: withExtensionInfo(payment.extensions, ENCRYPTION_EXTENSION, { ciphertext }),
    };
  };
}

async function readKey(pem: string): Promise<CryptoKey> {
  try {
    const key = await importKey(readPem(pem, "PUBLIC"));
    // Some bad keys import, and fail only when used.
    await encryptWith("", key);
    return key;
  } catch (cause) {
    throw new InvalidPaymentRequestError("The seller's encryption key cannot be used.", { cause });
  }
}
