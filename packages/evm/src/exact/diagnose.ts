import type { Refusal } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { quote } from "@tollway/core/internal/data";
import type { Rpc, RpcRejection } from "../chain/rpc";
import { readToken } from "../chain/token";
import { lower } from "../hex";
import { describeBlock, describeRevert, shortOf } from "../payment/checks";
import { evmReasons } from "../reasons";
import type { Eip3009Payment } from "./payment";

// Revert messages differ between tokens, so the token's state names the cause wherever it can.
export async function diagnose(
  rpc: Rpc,
  { authorization, domain, payer }: Eip3009Payment,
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
  const blocked = describeBlock(revert);
  if (blocked) return refuse(evmReasons.simulation, blocked);
  if (revert.says(/not yet valid/i))
    return refuse(evmReasons.notYetValid, "By the chain's clock it is not valid yet.");
  if (revert.says(/expired/i)) return refuse(evmReasons.expired, "By the chain's clock it has expired.");
  if (typeof balance === "bigint" && balance < BigInt(authorization.value))
    return shortOf(evmReasons.balance, balance, BigInt(authorization.value), payer);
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
  return refuse(evmReasons.simulation, describeRevert(revert));
}
