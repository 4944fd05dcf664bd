import { type Address, getAddress, type Hex, keccak256, toFunctionSelector, toHex } from "viem";
import type { Rpc } from "../chain/rpc";
import { type Reader, readerOf } from "./reader";

/** The code that a call to the token runs. */
export interface Logic {
  /** Absent if the token is no proxy, or one that could not be followed. */
  implementation?: Address;
  /** Whether the code names this function. It may only be calling it on another contract. */
  mentions(signature: string): boolean;
}

const MAX_HOPS = 5;
// EIP-1167, whose address may be shortened by its leading zeros.
const CLONE =
  /^0x363d3d373d3d3d363d[67][0-9a-f]((?:[0-9a-f]{2}){1,20})5af43d82803e903d9160[0-9a-f]{2}57fd5bf3/;

const hashOf = (label: string): bigint => BigInt(keccak256(toHex(label)));
const SLOTS = [
  { index: hashOf("eip1967.proxy.implementation") - 1n, isBeacon: false },
  { index: hashOf("eip1967.proxy.beacon") - 1n, isBeacon: true },
  { index: hashOf("org.zeppelinos.proxy.implementation"), isBeacon: false },
  { index: hashOf("PROXIABLE"), isBeacon: false },
].map(({ index, isBeacon }) => ({ index: toHex(index, { size: 32 }), isBeacon }));

export async function findLogic(rpc: Rpc, token: Reader, ownCode: Hex): Promise<Logic> {
  // Every proxy in a chain runs on the token's storage, so each slot can lead to one hop only.
  const unread = new Set(SLOTS);

  async function nextHop(code: Hex): Promise<Address | undefined> {
    const cloned = CLONE.exec(code)?.[1];
    if (cloned) return toAddress(`0x${cloned}`);
    // A slot that the code does not name may be left over from an earlier proxy, so it comes last.
    const named = [...unread].filter(({ index }) => contains(code, index));
    for (const slot of new Set([...named, ...unread])) {
      unread.delete(slot);
      const target = toAddress(await token.slot(slot.index));
      if (target)
        return slot.isBeacon ? toAddress(await readerOf(rpc, target).view("implementation")) : target;
    }
    return undefined;
  }

  const codes = [ownCode];
  const mentions = (signature: string): boolean =>
    codes.some((code) => contains(code, toFunctionSelector(signature)));
  let implementation: Address | undefined;
  let code = ownCode;
  while (!mentions("transferFrom(address,address,uint256)")) {
    implementation = codes.length <= MAX_HOPS ? await nextHop(code) : undefined;
    if (!implementation) break;
    code = await readerOf(rpc, implementation).code();
    codes.push(code);
  }
  return { implementation, mentions };
}

/** Looks at every byte and not only at PUSH4s, because Vyper keeps its selectors in a table. */
function contains(code: Hex, bytes: Hex): boolean {
  const digits = bytes.slice(2);
  let at = code.indexOf(digits);
  while (at > 0 && at % 2 === 1) at = code.indexOf(digits, at + 1);
  return at > 0;
}

function toAddress(word: Hex | undefined): Address | undefined {
  if (!word || /^0x0*$/.test(word)) return undefined;
  return getAddress(`0x${word.slice(2).slice(-40).padStart(40, "0")}`);
}
