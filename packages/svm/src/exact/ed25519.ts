import { createPublicKey, verify } from "node:crypto";
import type { PublicKey } from "@solana/web3.js";

/** Node's own Ed25519, which is many times faster than the JavaScript in web3.js. */
export function isSignedBy(signer: PublicKey, message: Uint8Array, signature: Uint8Array): boolean {
  try {
    const key = createPublicKey({
      format: "jwk",
      key: { kty: "OKP", crv: "Ed25519", x: signer.toBuffer().toString("base64url") },
    });
    return verify(null, message, key, signature);
  } catch {
    return false;
  }
}
