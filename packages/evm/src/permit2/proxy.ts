import { type Abi, decodeFunctionData, encodeFunctionData, type Hex, parseAbi } from "viem";
import { lower } from "../hex";
import type { Permit } from "./sponsoring";
import type { Permit2Authorization } from "./typed-data";

const PERMIT = "(uint256 value, uint256 deadline, bytes32 r, bytes32 s, uint8 v)";
const TRANSFER = "((address token, uint256 amount) permitted, uint256 nonce, uint256 deadline)";

function abiWith(parameters: string): Abi {
  const signatures: string[] = [
    `function settle(${parameters})`,
    `function settleWithPermit(${PERMIT}, ${parameters})`,
  ];
  return parseAbi(signatures);
}

const exactAbi = abiWith(`${TRANSFER}, address, (address to, uint256 validAfter), bytes`);
const uptoAbi = abiWith(
  `${TRANSFER}, uint256, address, (address to, address facilitator, uint256 validAfter), bytes`,
);

/** What a call to a proxy moves. */
export interface ProxyCall {
  token: string;
  from: string;
  to: string;
  nonce: bigint;
  amount: bigint;
}

export function encodeProxyCall(
  { from, permitted, nonce, deadline, witness }: Permit2Authorization,
  { amount, signature, permit }: { amount: bigint; signature: Hex; permit: Permit | undefined },
): Hex {
  const { to, facilitator, validAfter } = witness;
  const transfer = {
    permitted: { token: lower(permitted.token), amount: BigInt(permitted.amount) },
    nonce: BigInt(nonce),
    deadline: BigInt(deadline),
  };
  const witnessArgument = {
    to: lower(to),
    facilitator: facilitator && lower(facilitator),
    validAfter: BigInt(validAfter),
  };
  const args = [transfer, ...(facilitator ? [amount] : []), lower(from), witnessArgument, signature];
  return encodeFunctionData({
    abi: facilitator ? uptoAbi : exactAbi,
    functionName: permit ? "settleWithPermit" : "settle",
    args: permit ? [permit, ...args] : args,
  });
}

export function decodeProxyCall(data: Hex, isUpto: boolean): ProxyCall | undefined {
  try {
    const { functionName, args = [] } = decodeFunctionData({ abi: isUpto ? uptoAbi : exactAbi, data });
    const [transfer, ...rest] = args.slice(functionName === "settle" ? 0 : 1);
    const { permitted, nonce } = transfer as { permitted: { token: string; amount: bigint }; nonce: bigint };
    const [amount, from, { to }] = (isUpto ? rest : [permitted.amount, ...rest]) as [
      bigint,
      string,
      { to: string },
    ];
    return { token: permitted.token, from, to, nonce, amount };
  } catch {
    return undefined;
  }
}
