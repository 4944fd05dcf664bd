const EVM_ADDRESS = /^0x[0-9a-fA-F]{40}$/;

/** Stands for a chain's own coin where a token's address is expected. */
export const NATIVE_COIN = "0x0000000000000000000000000000000000000000";

export const PERMIT2 = "0x000000000022D473030F116dDEE9F6B43aC78BA3";

export function isEvmAddress(text: string): text is `0x${string}` {
  return EVM_ADDRESS.test(text);
}

/** EVM addresses ignore case; Solana's do not. */
export function canonicalAddress(address: string): string {
  return isEvmAddress(address) ? address.toLowerCase() : address;
}

export function sameAddress(a: string, b: string): boolean {
  return canonicalAddress(a) === canonicalAddress(b);
}
