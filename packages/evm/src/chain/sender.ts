import { TransactionBroadcastError } from "@tollway/core";
import { sleep } from "@tollway/core/internal";
import { type Address, type Hex, keccak256, type LocalAccount } from "viem";
import type { Fees } from "./fees";
import { type Rpc, RpcRejection } from "./rpc";

export interface Call {
  to: Address;
  data: Hex;
}

export interface SignedTransaction {
  hash: Hex;
  raw: Hex;
  from: Address;
  nonce: number;
}

export interface Sender {
  address: Address;
  /**
   * Signs, awaits `journal`, then broadcasts. Resolves when the transaction is, or may be, on its way.
   * Throws `TransactionBroadcastError` only when the node has plainly turned it down.
   */
  send(
    call: Call & Fees & { gas: bigint },
    journal: (signed: SignedTransaction) => Promise<void>,
  ): Promise<SignedTransaction>;
}

const NONCE_TAKEN =
  /nonce too low|replacement (transaction )?underpriced|nonce has already been used|oldnonce/i;
const OUT_OF_GAS_MONEY = /insufficient (funds|balance)/i;
const TURNED_DOWN =
  /underpriced|less than block base fee|fee cap|intrinsic gas|exceeds block gas limit|invalid chain/i;
const MAX_NONCE_RACES = 20;
// A load-balanced node may not count our last transaction yet. After this long its count wins, which closes any gap.
const TRUST_OWN_NONCE_MS = 5000;

/** Sends one key's transactions in turn, so that each takes the next nonce. */
export function createSender(rpc: Rpc, chainId: number, account: LocalAccount): Sender {
  const { address } = account;
  let queue: Promise<unknown> = Promise.resolve();
  let own = { next: 0, at: 0 };

  async function nextNonce(): Promise<number> {
    const counted = Number(await rpc({ method: "eth_getTransactionCount", params: [address, "pending"] }));
    return Date.now() - own.at < TRUST_OWN_NONCE_MS ? Math.max(counted, own.next) : counted;
  }

  async function broadcast(raw: Hex): Promise<"accepted" | "unknown" | "nonce taken"> {
    try {
      await rpc({ method: "eth_sendRawTransaction", params: [raw] });
      return "accepted";
    } catch (error) {
      if (!(error instanceof RpcRejection)) return "unknown";
      if (error.says(NONCE_TAKEN)) return "nonce taken";
      if (error.says(OUT_OF_GAS_MONEY)) {
        throw new TransactionBroadcastError("The facilitator cannot pay for gas.", {
          hint: `Fund ${address}.`,
        });
      }
      if (error.says(TURNED_DOWN))
        throw new TransactionBroadcastError("The node turned the transaction down.", { cause: error });
      return "unknown";
    }
  }

  const sendInTurn: Sender["send"] = async (call, journal) => {
    for (let race = 0; race < MAX_NONCE_RACES; race++) {
      const nonce = await nextNonce();
      const raw = await account.signTransaction({ ...call, chainId, nonce });
      const signed = { hash: keccak256(raw), raw, from: address, nonce };
      await journal(signed);
      const result = await broadcast(raw);
      if (result !== "unknown") own = { next: nonce + 1, at: Date.now() };
      if (result !== "nonce taken") return signed;
      // A provider that retries on our behalf reports our own transaction's nonce as taken.
      if (await rpc({ method: "eth_getTransactionByHash", params: [signed.hash] })) return signed;
      await sleep(Math.random() * 50);
    }
    throw new TransactionBroadcastError("Something else keeps taking this key's nonces.", {
      hint: `Give the facilitator sole use of ${address}.`,
    });
  };

  return {
    address,
    send(call, journal) {
      const sent = queue.then(() => sendInTurn(call, journal));
      queue = sent.catch(() => {});
      return sent;
    },
  };
}
