import type { Refusal } from "@tollway/core";
import { quote, refusal } from "@tollway/core/internal";
import { type Hex, toHex } from "viem";
import type { Connection } from "../chain/connection";
import type { Call } from "../chain/multicall";
import { type Rpc, RpcRejection } from "../chain/rpc";
import { buildCall } from "./call";
import { type CheckedPayment, checkTime } from "./check";
import { evmReasons } from "./reasons";
import { readToken } from "./token";
import { lower } from "./typed-data";

/** Checks a payment, and runs its call without sending it. Resolves to the node's result, or to why it would fail. */
export async function simulate(
  connection: Connection,
  payment: CheckedPayment,
  method: "eth_call" | "eth_estimateGas",
): Promise<{ call: Call; result: Hex } | Refusal> {
  const { rpc, isContract, maxGas, signers } = connection;
  const call = await buildCall(connection, payment);
  if ("status" in call) return call;
  const untimely = checkTime(payment);
  if (untimely) return untimely;
  // A call to an address with no code succeeds.
  if (!(await isContract(payment.domain.verifyingContract))) {
    return refusal(evmReasons.notAContract, "There is no contract at the asset's address.", payment.payer);
  }
  const request = { ...call, from: signers[0]?.address, gas: toHex(maxGas) };
  try {
    const result = await (method === "eth_call"
      ? rpc({ method, params: [request, "latest"] })
      : rpc({ method, params: [request] }));
    return { call, result };
  } catch (error) {
    if (error instanceof RpcRejection && error.reverted) return diagnose(rpc, payment, error);
    throw error;
  }
}

// Revert messages differ between tokens, so the token's state names the cause wherever it can.
async function diagnose(
  rpc: Rpc,
  { authorization, domain, payer }: CheckedPayment,
  revert: RpcRejection,
): Promise<Refusal> {
  const token = domain.verifyingContract;
  const from = lower(authorization.from);
  const [used, balance, name, version] = await Promise.all([
    readToken(rpc, token, { functionName: "authorizationState", args: [from, authorization.nonce] }),
    readToken(rpc, token, { functionName: "balanceOf", args: [from] }),
    readToken(rpc, token, { functionName: "name" }),
    readToken(rpc, token, { functionName: "version" }),
  ]);
  const refuse = (reason: string, message: string): Refusal => refusal(reason, message, payer);

  if (used === undefined) return refuse(evmReasons.notEip3009, "The token does not implement EIP-3009.");
  // The revert may come from a newer state than these reads did.
  if (used || revert.says(/authorization is used|already used/i))
    return refuse(evmReasons.nonceUsed, "The authorization has been used or cancelled.");
  if (revert.says(/paused/i)) return refuse(evmReasons.simulation, "The token is paused.");
  if (revert.says(/blacklisted|blocked|frozen/i))
    return refuse(evmReasons.simulation, "The token has blocked an account in this transfer.");
  if (revert.says(/not yet valid/i))
    return refuse(evmReasons.notYetValid, "By the chain's clock it is not valid yet.");
  if (revert.says(/expired/i)) return refuse(evmReasons.expired, "By the chain's clock it has expired.");
  if (typeof balance === "bigint" && balance < BigInt(authorization.value)) {
    return refuse(
      evmReasons.balance,
      `The payer holds ${balance} atomic units and needs ${authorization.value}.`,
    );
  }
  if (name !== undefined && name !== domain.name) {
    return refuse(evmReasons.tokenName, `The token's name is ${quote(name)}, not ${quote(domain.name)}.`);
  }
  if (version !== undefined && version !== domain.version) {
    return refuse(
      evmReasons.tokenVersion,
      `The token's version is ${quote(version)}, not ${quote(domain.version)}.`,
    );
  }
  if (revert.says(/invalid signature/i))
    return refuse(evmReasons.signature, "The payer's wallet does not accept the signature.");
  return refuse(
    evmReasons.simulation,
    revert.says(/gas/i) ? "The transfer needs too much gas." : "The transfer reverts.",
  );
}
