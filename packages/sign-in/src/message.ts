import { type Info, signatureTypeOn } from "./wire";

/** The text that is signed: EIP-4361 on EVM, and Sign-In With Solana. */
export function writeMessage(info: Info, chainId: string, address: string): string {
  const isEvm = signatureTypeOn(chainId) === "eip191";
  // Without a statement, EIP-4361 keeps the blank line that would follow it, and Solana's format does not.
  const noStatement = isEvm ? [""] : [];
  const fields = {
    URI: info.uri,
    Version: info.version,
    "Chain ID": chainId.split(":")[1],
    Nonce: info.nonce,
    "Issued At": info.issuedAt,
    "Expiration Time": info.expirationTime,
    "Not Before": info.notBefore,
    "Request ID": info.requestId,
  };
  return [
    `${info.domain} wants you to sign in with your ${isEvm ? "Ethereum" : "Solana"} account:`,
    address,
    "",
    ...(info.statement ? [info.statement, ""] : noStatement),
    ...Object.entries(fields).flatMap(([label, value]) => (value ? [`${label}: ${value}`] : [])),
    ...(info.resources ? ["Resources:", ...info.resources.map((resource) => `- ${resource}`)] : []),
  ].join("\n");
}
