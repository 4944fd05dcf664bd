import { type Hex, recoverAddress } from "viem";
import { keccakOfHex, lower } from "../hex";

export interface KeySignature {
  v: number;
  r: Hex;
  s: Hex;
}

/** Resolves to the signer's address in lower case. It rejects if no key could have made the signature. */
export type Recover = (hash: Hex, signature: KeySignature) => Promise<Hex>;

interface Bindings {
  ecdsaRecover(signature: Uint8Array, parity: number, hash: Uint8Array, compressed: false): Uint8Array;
}

export const recoverPortably: Recover = async (hash, { r, s, v }) =>
  lower(await recoverAddress({ hash, signature: { r, s, yParity: v - 27 } }));

/** libsecp256k1, which is about thirty times faster. `undefined` where the optional package or its binary is missing. */
export function loadNativeRecover(): Recover | undefined {
  let bindings: Bindings;
  try {
    // Not an import, which a bundler would follow. The package's main file falls back on slower code than viem's.
    bindings = process.getBuiltinModule("node:module").createRequire(import.meta.url)("secp256k1/bindings");
  } catch {
    return undefined;
  }
  return async (hash, { r, s, v }) => {
    const signature = Buffer.from(r.slice(2) + s.slice(2), "hex");
    const key = bindings.ecdsaRecover(signature, v - 27, Buffer.from(hash.slice(2), "hex"), false);
    return `0x${keccakOfHex(`0x${Buffer.from(key).toString("hex", 1)}`).slice(-40)}`;
  };
}
