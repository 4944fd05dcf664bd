import {
  type Asset,
  assets,
  ConfigurationError,
  findAsset,
  type SignerFunds,
  X402Error,
} from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import { isEvmAddress, NATIVE_COIN } from "@tollway/core/internal/networks";
import { type Address, domainSeparator, zeroAddress, zeroHash } from "viem";
import { lower } from "../hex";
import { EXACT_PROXY, UPTO_PROXY } from "../permit2/typed-data";
import type { Connection } from "./connection";
import { suggestFees } from "./fees";
import { readToken } from "./token";

// What one USDC payment reserves.
const GAS_PER_PAYMENT = 130_000n;

export async function readFunds({ rpc, signers }: Connection): Promise<SignerFunds[]> {
  const balances = signers.map(async ({ address }) =>
    BigInt(await rpc({ method: "eth_getBalance", params: [address, "latest"] })),
  );
  const [{ max }, ...found] = await Promise.all([suggestFees(rpc), ...balances]);
  return signers.map(({ address }, index) => {
    const balance = found[index] ?? 0n;
    return { address, balance, decimals: 18, canPay: balance >= GAS_PER_PAYMENT * max };
  });
}

/** What is wrong with the nodes, or with the tokens that the facilitator is to take. */
export async function findProblems(
  connection: Connection,
  allowed: readonly string[] | undefined,
): Promise<X402Error[]> {
  const probed = await connection.probe();
  const nodeProblems = probed.filter((problem) => problem instanceof X402Error);
  // A node that is down is what fallbacks are for. One on the wrong chain is a mistake.
  if (
    nodeProblems.length === probed.length ||
    nodeProblems.some((problem) => problem instanceof ConfigurationError)
  )
    return nodeProblems;
  for (const problem of nodeProblems) connection.host().report(problem);

  const { network, schemes, isContract } = connection;
  if (schemes.includes("upto") && !(await isContract(UPTO_PROXY))) {
    const hint = 'Its payments will be refused. Set schemes to ["exact"] to stop offering them.';
    connection
      .host()
      .report(new ConfigurationError(`The upto proxy is not deployed on ${network}.`, { hint }));
  }
  const known = assets.filter((asset) => asset.network === network);
  const tokens = (allowed ?? known.map(({ address }) => address)).flatMap((name) => {
    const asset = findAsset(network, name);
    if (asset)
      return [
        checkToken(
          connection,
          lower(asset.address),
          asset.transferMethod === "eip3009" ? asset.eip712 : undefined,
        ),
      ];
    return isEvmAddress(name) && name !== NATIVE_COIN ? [checkToken(connection, lower(name), undefined)] : [];
  });
  if (allowed && tokens.length === 0 && connection.evvmCores.length === 0) {
    return [
      new ConfigurationError("None of the allowed tokens is a token on this chain.", {
        hint: "List a token's address.",
      }),
    ];
  }
  return (await Promise.all(tokens)).filter((problem) => problem !== undefined);
}

async function checkToken(
  connection: Connection,
  token: Address,
  expected: Asset["eip712"],
): Promise<X402Error | undefined> {
  const { rpc, chainId, isContract, schemes } = connection;
  const problem = (message: string, hint: string): X402Error =>
    new ConfigurationError(`The token ${token} ${message}.`, { hint });
  if (!(await isContract(token)))
    return problem("is not deployed", "Check its address, and that the node is in sync.");
  const [balance, state, separator, name, version] = await Promise.all([
    readToken(rpc, token, { functionName: "balanceOf", args: [token] }),
    readToken(rpc, token, { functionName: "authorizationState", args: [zeroAddress, zeroHash] }),
    readToken(rpc, token, { functionName: "DOMAIN_SEPARATOR" }),
    readToken(rpc, token, { functionName: "name" }),
    readToken(rpc, token, { functionName: "version" }),
  ]);
  if (state === undefined) {
    const isMovable =
      !expected &&
      balance !== undefined &&
      (schemes.some((name) => name !== "exact" && name !== "upto") || (await isContract(EXACT_PROXY)));
    return isMovable
      ? undefined
      : problem(
          "does not implement EIP-3009, and cannot be paid through Permit2 here",
          "Take it off the list of tokens.",
        );
  }

  const domain =
    expected ?? (typeof name === "string" && typeof version === "string" ? { name, version } : undefined);
  // A token need not publish its domain. Each payment's simulation still checks it.
  if (!domain || separator === undefined) return undefined;
  if (separator === domainSeparator({ domain: { ...domain, chainId, verifyingContract: token } }))
    return undefined;
  return problem(
    `does not sign under the EIP-712 name ${quote(domain.name)} and version ${quote(domain.version)}`,
    `It calls itself ${quote(name)}, version ${quote(version)}. Check that the node is on this chain, or take the token off the list.`,
  );
}
