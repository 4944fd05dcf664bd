import { BlockchainError } from "@tollway/core";
import {
  type Address,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type ContractFunctionReturnType,
  decodeFunctionResult,
  encodeFunctionData,
  type Hex,
  parseAbi,
} from "viem";
import { type Rpc, RpcRejection } from "../chain/rpc";

const abi = parseAbi([
  "function decimals() view returns (uint256)",
  "function allowance(address owner, address spender) view returns (uint256)",
  "function symbol() view returns (string)",
  "function name() view returns (string)",
  "function version() view returns (string)",
  "function DOMAIN_SEPARATOR() view returns (bytes32)",
  "function eip712Domain() view returns (bytes1, string, string, uint256, address, bytes32, uint256[])",
  "function authorizationState(address authorizer, bytes32 nonce) view returns (bool)",
  "function nonces(address owner) view returns (uint256)",
  "function PERMIT_TYPEHASH() view returns (bytes32)",
  "function implementation() view returns (address)",
]);

type View = ContractFunctionName<typeof abi>;
type Args<Name extends View> = ContractFunctionArgs<typeof abi, "view", Name>;
export type Answer<Name extends View> = ContractFunctionReturnType<typeof abi, "view", Name>;

/** Reads one contract. A node's failure is thrown, and never passes for the contract's answer. */
export interface Reader {
  address: Address;
  code(): Promise<Hex>;
  slot(index: Hex): Promise<Hex>;
  /** `"0x"` if the call fails. */
  call(data: Hex): Promise<Hex>;
  /** `undefined` if the contract has no such function, or answers with something else. */
  view<Name extends View>(name: Name, args?: Args<Name>): Promise<Answer<Name> | undefined>;
}

// Far above any honest answer. It keeps a hostile token from making the decoder work.
const MAX_ANSWER_LENGTH = 8192;

export function readerOf(rpc: Rpc, address: Address): Reader {
  async function call(data: Hex): Promise<Hex> {
    try {
      return hex("eth_call", await rpc({ method: "eth_call", params: [{ to: address, data }, "latest"] }));
    } catch (error) {
      if (error instanceof RpcRejection && error.reverted) return "0x";
      throw error;
    }
  }

  return {
    address,
    call,
    code: async () => hex("eth_getCode", await rpc({ method: "eth_getCode", params: [address, "latest"] })),
    slot: async (index) =>
      hex("eth_getStorageAt", await rpc({ method: "eth_getStorageAt", params: [address, index, "latest"] })),
    async view(name, args) {
      const functionName: View = name;
      return decode(name, await call(encodeFunctionData({ abi, functionName, args: args as Args<View> })));
    },
  };
}

export function decode<Name extends View>(name: Name, data: Hex): Answer<Name> | undefined {
  if (data.length > MAX_ANSWER_LENGTH) return undefined;
  try {
    return decodeFunctionResult({ abi, functionName: name as View, data }) as Answer<Name>;
  } catch {
    // A catch-all fallback, such as WETH's, succeeds and returns nothing.
    return undefined;
  }
}

function hex(method: string, result: unknown): Hex {
  if (typeof result === "string" && /^0x[0-9a-f]*$/i.test(result)) return result.toLowerCase() as Hex;
  throw new BlockchainError(`The RPC node's answer to ${method} is not hex.`);
}
