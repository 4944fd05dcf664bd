import { decodeHeader, limits, optional } from "@tollway/core/internal/data";
import { findNetwork } from "@tollway/core/internal/networks";
import * as z from "zod/mini";

/** The name of the extension, and of the header that carries a proof. */
export const SIGN_IN = "sign-in-with-x";

export type SignatureType = "eip191" | "ed25519";

/** How wallets sign on a network, which must be named by its CAIP-2 id. */
export function signatureTypeOn(chainId: string): SignatureType | undefined {
  const network = findNetwork(chainId);
  if (network?.id !== chainId) return undefined;
  return network.family === "evm" ? "eip191" : "ed25519";
}

// Each field goes on a line of the signed text, so none may hold a line break or anything invisible.
const matching = (pattern: RegExp): z.ZodMiniString<string> => z.string().check(z.regex(pattern));
const uri = matching(/^[\x21-\x7e]{1,2048}$/);
const time = z.iso.datetime({ offset: true }).check(z.maxLength(40));

export const infoSchema = z.object({
  domain: matching(/^[\w.:[\]-]{1,260}$/),
  uri,
  version: z.literal("1"),
  nonce: matching(/^[a-zA-Z\d]{8,128}$/),
  issuedAt: time,
  statement: optional(matching(/^[^\p{C}\p{Zl}\p{Zp}]{1,512}$/u)),
  expirationTime: optional(time),
  notBefore: optional(time),
  requestId: optional(matching(/^[\x21-\x7e]{1,128}$/)),
  resources: optional(z.array(uri).check(z.minLength(1), z.maxLength(8))),
});

/** What a seller asks a wallet to sign. */
export type Info = z.output<typeof infoSchema>;

const chainId = matching(/^[\w:-]{1,64}$/);

const proofSchema = z.discriminatedUnion("type", [
  z.extend(infoSchema, {
    chainId,
    type: z.literal("eip191"),
    address: matching(/^0x[\da-fA-F]{40}$/),
    // A contract wallet's can be of any length.
    signature: matching(/^0x([\da-fA-F]{2}){0,4096}$/),
  }),
  z.extend(infoSchema, {
    chainId,
    type: z.literal("ed25519"),
    address: matching(/^[1-9A-HJ-NP-Za-km-z]{32,44}$/),
    signature: matching(/^[1-9A-HJ-NP-Za-km-z]{64,88}$/),
  }),
]);

export type Proof = z.output<typeof proofSchema>;

/** `undefined` for a header that is not a well-formed proof. */
export function readProof(header: string): Proof | undefined {
  try {
    const proof = proofSchema.parse(decodeHeader(header, limits.paymentHeader));
    return proof.type === signatureTypeOn(proof.chainId) ? proof : undefined;
  } catch {
    return undefined;
  }
}
