import { ConfigurationError } from "@tollway/core";
import type { LocalAccount, WalletClient } from "viem";
import type { Session } from "./method";
import { type Node, nodeOf, readerOn } from "./node";

/** A viem local account, or a viem wallet client. */
export type EvmSigner =
  | (Pick<LocalAccount, "address" | "signTypedData"> & Partial<Pick<LocalAccount, "signMessage">>)
  | Pick<
      WalletClient,
      "account" | "chain" | "signTypedData" | "requestAddresses" | "getChainId" | "switchChain"
    >;

export async function openSession(
  signer: EvmSigner,
  chainId: number,
  outstanding: Session["outstanding"],
): Promise<Session> {
  if ("address" in signer) {
    return {
      outstanding,
      address: signer.address,
      signTypedData: (typedData) => signer.signTypedData(typedData),
      signMessage(message) {
        if (signer.signMessage) return signer.signMessage({ message });
        throw new ConfigurationError("The account cannot sign messages.");
      },
    };
  }
  const client = signer as WalletClient;
  const account = client.account ?? (await client.requestAddresses())[0];
  if (!account)
    throw new ConfigurationError("The wallet has no account.", { hint: "Connect one, then try again." });
  // Browser wallets refuse to sign for any chain but the active one.
  const isRemote = typeof account === "string" || account.type === "json-rpc";
  if (isRemote && (await client.getChainId()) !== chainId) await client.switchChain({ id: chainId });
  return {
    client,
    outstanding,
    address: typeof account === "string" ? account : account.address,
    signTypedData: (typedData) => client.signTypedData({ ...typedData, account }),
    signMessage: (message) => client.signMessage({ message, account }),
  };
}

/** Reads through the given node, or else the wallet client's own, if that is on the chain. */
export async function withNode(session: Session, chainId: number, given: Node | undefined): Promise<Session> {
  const node = given ?? (session.client?.request && nodeOf(session.client));
  return node && Number(await node("eth_chainId")) === chainId
    ? { ...session, read: readerOn(node) }
    : session;
}
