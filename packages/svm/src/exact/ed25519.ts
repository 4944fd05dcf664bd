import { createPublicKey, verify } from "node:crypto";

/** Node's own Ed25519, which is many times faster than the JavaScript in web3.js. */
export function isSignedBy(signer: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  try {
    const key = createPublicKey({
      format: "jwk",
      key: { kty: "OKP", crv: "Ed25519", x: Buffer.from(signer).toString("base64url") },
    });
    return verify(null, message, key, signature);
  } catch {
    return false;
  }
}
