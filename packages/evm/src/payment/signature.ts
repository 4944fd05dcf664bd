import { sameAddress } from "@tollway/core/internal/networks";
import { type Hex, isErc6492Signature, parseErc6492Signature } from "viem";
import type { Call } from "../chain/multicall";
import { lower } from "../hex";
import { type KeySignature, loadNativeRecover, type Recover, recoverPortably } from "./recover";

const HALF_CURVE_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0n;

const V_BY_SUFFIX: Readonly<Record<string, number>> = { "00": 27, "01": 28, "1b": 27, "1c": 28 };

let recover: Recover | undefined;

/** ERC-6492 wraps the signature of a wallet that does not exist yet with the call that deploys it. */
export function unwrap(signature: Hex): { inner: Hex; deployment?: Call } {
  if (signature.length <= 132) return { inner: signature };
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
    const v = V_BY_SUFFIX[signature.slice(130).toLowerCase()];
    if (signature.length !== 132 || !v) return undefined;
    const r = lower(signature.slice(0, 66));
    const s = lower(`0x${signature.slice(66, 130)}`);
    // Tokens refuse the mirror image of a signature, although it recovers to the same address.
    if (BigInt(s) > HALF_CURVE_ORDER) return undefined;
    recover ??= loadNativeRecover() ?? recoverPortably;
    return sameAddress(await recover(hash, { v, r, s }), signer) ? { v, r, s } : undefined;
  } catch {
    return undefined;
  }
}

/** Wallets write `v` in two ways, and contracts take only one. */
export function joinSignature({ r, s, v }: KeySignature): Hex {
  return `${r}${s.slice(2)}${v.toString(16)}`;
}
