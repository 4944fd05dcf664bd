import type { ExtensionChallenge, Wallet } from "@tollway/core";
import { encodeHeader, isObject, limits } from "@tollway/core/internal/data";
import { checksummed, isEvmAddress } from "@tollway/core/internal/networks";
import { writeMessage } from "./message";
import { siteOf } from "./site";
import { type Info, infoSchema, SIGN_IN, signatureTypeOn } from "./wire";

const CLOCK_SKEW_MS = 5 * 60_000;
const MAX_LIFETIME_MS = 15 * 60_000;

/** The header that signs in, or `undefined` to go on and pay. */
export async function prove(challenge: ExtensionChallenge): Promise<Record<string, string> | undefined> {
  const { url, entry, wallets, signal } = challenge;
  const info = infoSchema.safeParse(entry.info).data;
  if (!info || !isAbout(info, url) || !isShortLived(info)) return undefined;
  const chainIds = chainsOf(entry.supportedChains);
  try {
    // The order in which the client looks for a way to pay, so the wallet that would pay comes first.
    for (const wallet of wallets) {
      for (const chainId of chainIds) {
        signal?.throwIfAborted();
        const header = await sign(wallet, info, chainId);
        if (header) return header.length <= limits.paymentHeader ? { [SIGN_IN]: header } : undefined;
      }
    }
  } catch {
    // A wallet that will not sign in may still pay.
    signal?.throwIfAborted();
  }
  return undefined;
}

/** Anything else could be a challenge taken from another site, to be answered there in the buyer's name. */
function isAbout({ domain, uri, resources = [] }: Info, url: string): boolean {
  const site = siteOf(url);
  if (!site) return false;
  const { origin, search } = new URL(url);
  // Compared as text, so that no parser can find another host in it.
  const isOnOrigin = (text: string): boolean => text.startsWith(`${origin}/`);
  return (
    domain === site.domain &&
    [uri, ...resources].every(isOnOrigin) &&
    siteOf(uri)?.uri === site.uri &&
    ["", search].includes(new URL(uri).search)
  );
}

function isShortLived({ issuedAt, expirationTime, notBefore = issuedAt }: Info): boolean {
  const now = Date.now();
  const issued = Date.parse(issuedAt);
  // With no expiry, the specification has sellers accept a message for five minutes.
  const expires = expirationTime ? Date.parse(expirationTime) : issued + 5 * 60_000;
  return (
    Math.max(issued, Date.parse(notBefore)) <= now + CLOCK_SKEW_MS &&
    expires > Math.max(issued, now - CLOCK_SKEW_MS) &&
    expires <= issued + MAX_LIFETIME_MS
  );
}

/** Chains of kinds that are unknown here are skipped. */
function chainsOf(declared: unknown): string[] {
  const chains = Array.isArray(declared) ? declared.slice(0, limits.offers).filter(isObject) : [];
  return chains.flatMap(({ chainId, type }) =>
    typeof chainId === "string" && type && type === signatureTypeOn(chainId) ? [chainId] : [],
  );
}

async function sign(wallet: Wallet, info: Info, chainId: string): Promise<string | undefined> {
  const signed = await wallet.signMessage?.(chainId, (own) => writeMessage(info, chainId, asSigned(own)));
  if (!signed) return undefined;
  const { address, signature } = signed;
  const type = signatureTypeOn(chainId);
  return encodeHeader({ ...info, chainId, type, address: asSigned(address), signature });
}

/** EIP-4361 wants EIP-55's mixed case, and browser wallets often give lower case. */
function asSigned(address: string): string {
  return isEvmAddress(address) ? checksummed(address) : address;
}
