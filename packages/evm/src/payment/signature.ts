import { sameAddress } from "@tollway/core/internal";
import { type Hex, isErc6492Signature, parseErc6492Signature, parseSignature, recoverAddress } from "viem";
import type { Call } from "../chain/multicall";
import { lower } from "../hex";

const HALF_CURVE_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0n;

export interface KeySignature {
  v: number;
  r: Hex;
  s: Hex;
}

/** ERC-6492 wraps the signature of a wallet that does not exist yet with the call that deploys it. */
export function unwrap(signature: Hex): { inner: Hex; deployment?: Call } {
  try {
    const {
      address,
      data,
      signature: inner,
    } = isErc6492Signature(signature) ? parseErc6492Signature(signature) : { signature };
    return { inner, deployment: address && data ? { to: lower(address), data } : undefined };
  } catch {
    return { inner: signature };
  }
}

export async function signatureBy(
  signer: string,
  hash: Hex,
  signature: Hex,
): Promise<KeySignature | undefined> {
  try {
    if (signature.length !== 132) return undefined;
    const { r, s, yParity } = parseSignature(signature);
    // Tokens refuse the mirror image of a signature, although it recovers to the same address.
    if (BigInt(s) > HALF_CURVE_ORDER) return undefined;
    return sameAddress(await recoverAddress({ hash, signature }), signer)
      ? { v: 27 + yParity, r, s }
      : undefined;
  } catch {
    return undefined;
  }
}

/** Wallets write `v` in two ways, and contracts take only one. */
export function joinSignature({ r, s, v }: KeySignature): Hex {
  return `${r}${s.slice(2)}${v.toString(16)}`;
}
