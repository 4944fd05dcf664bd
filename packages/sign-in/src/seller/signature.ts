import { ed25519 } from "@noble/curves/ed25519";
import { secp256k1 } from "@noble/curves/secp256k1";
import { keccak_256 } from "@noble/hashes/sha3";
import { hexToBytes, utf8ToBytes } from "@noble/hashes/utils";
import { base58 } from "@scure/base";
import { concatBytes, toHex } from "@tollway/core/internal/data";
import { sameAddress } from "@tollway/core/internal/networks";
import { writeMessage } from "../message";
import type { VerifyMessage } from "../options";
import type { Proof } from "../wire";

type Hex = `0x${string}`;

/** Whether the proof's address signed its message. It never rejects. */
export async function isSigned(proof: Proof, verifyMessage: VerifyMessage | undefined): Promise<boolean> {
  const { chainId, address, signature } = proof;
  const message = writeMessage(proof, chainId, address);
  if (proof.type === "ed25519") return passes(() => isBySolanaKey(address, message, signature));
  if (await passes(() => isByEvmKey(address, message, signature))) return true;
  return passes(() =>
    verifyMessage?.({ address: address as Hex, message, signature: signature as Hex }, chainId),
  );
}

/** Verifiers throw on signatures that they cannot parse. */
async function passes(check: () => unknown): Promise<boolean> {
  try {
    return (await check()) === true;
  } catch {
    return false;
  }
}

function isBySolanaKey(address: string, message: string, signature: string): boolean {
  // The strict rules refuse keys of small order, for which anyone can sign.
  return ed25519.verify(base58.decode(signature), utf8ToBytes(message), base58.decode(address), {
    zip215: false,
  });
}

function isByEvmKey(address: string, message: string, signature: string): boolean {
  const bytes = hexToBytes(signature.slice(2));
  const v = bytes[64];
  if (bytes.length !== 65 || v === undefined || ![0, 1, 27, 28].includes(v)) return false;
  const text = utf8ToBytes(message);
  const hash = keccak_256(concatBytes([utf8ToBytes(`\x19Ethereum Signed Message:\n${text.length}`), text]));
  const key = secp256k1.Signature.fromCompact(bytes.subarray(0, 64))
    .addRecoveryBit(v % 27)
    .recoverPublicKey(hash)
    .toRawBytes(false);
  return sameAddress(`0x${toHex(keccak_256(key.subarray(1)).subarray(12))}`, address);
}
