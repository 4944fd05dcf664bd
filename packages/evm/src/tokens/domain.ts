import { domainSeparator, isAddressEqual } from "viem";
import type { Answer, Reader } from "./reader";

export interface TokenDomain {
  name: string;
  version: string;
}

// It travels in a header of every challenge, and a shortened name would sign for another domain.
const MAX_TEXT_LENGTH = 128;
const USUAL_VERSIONS = ["1", "2"];
// EIP-5267's bits for name, version, chainId and verifyingContract: all that an offer can express.
const USUAL_FIELDS = "0x0f";

/** The token's EIP-712 domain, unless it has none that a buyer could sign for. */
export async function findDomain(token: Reader, chainId: number): Promise<TokenDomain | undefined> {
  const [declared, separator, name, version] = await Promise.all([
    token.view("eip712Domain"),
    token.view("DOMAIN_SEPARATOR"),
    token.view("name"),
    token.view("version"),
  ]);
  const stated = declared ? { name: declared[1], version: declared[2] } : { name, version };
  if (!separator) {
    const isExpressible = !declared || isUsual(declared, token, chainId);
    return isExpressible && fits(stated) ? stated : undefined;
  }
  // The separator is what the token checks signatures against, so a guess that matches it is right.
  return [stated, ...[version, ...USUAL_VERSIONS].map((guess) => ({ name, version: guess }))]
    .filter(fits)
    .find(
      (domain) =>
        domainSeparator({ domain: { ...domain, chainId, verifyingContract: token.address } }) === separator,
    );
}

function isUsual(declared: Answer<"eip712Domain">, token: Reader, chainId: number): boolean {
  const [fields, , , declaredChainId, contract, , extensions] = declared;
  return (
    fields === USUAL_FIELDS &&
    extensions.length === 0 &&
    declaredChainId === BigInt(chainId) &&
    isAddressEqual(contract, token.address)
  );
}

function fits(domain: Partial<TokenDomain>): domain is TokenDomain {
  return [domain.name, domain.version].every((text) => text && text.length <= MAX_TEXT_LENGTH);
}
