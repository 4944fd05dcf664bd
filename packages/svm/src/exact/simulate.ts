import {
  AddressLookupTableAccount,
  AddressLookupTableProgram,
  type MessageAccountKeys,
  type PublicKey,
  type VersionedMessage,
} from "@solana/web3.js";
import { type Refusal, TransactionBroadcastError } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { quote } from "@tollway/core/internal/data";
import { sleep } from "@tollway/core/internal/time";
import { reasons } from "@tollway/core/internal/wire";
import * as z from "zod/mini";
import {
  asMint,
  associatedAccount,
  asTokenAccount,
  MAX_TABLE_BYTES,
  readAccounts,
  transferFee,
} from "../chain/accounts";
import { atSlot, type Rpc, RpcRejection } from "../chain/rpc";
import { svmReasons } from "../reasons";
import type { CheckedPayment, Sponsor } from "./check";

/** The slot at which the payment would have gone through, and the account that it spends from. */
export interface Simulated {
  status: "simulated";
  slot: number;
  source: PublicKey;
  balance: bigint;
}

interface Simulation {
  context: { slot: number };
  value: { err: unknown };
}

const simulationSchema = atSlot(z.object({ err: z.unknown() }));

const INVALID_PARAMS = -32602;
const BLOCKHASH_RETRIES = 3;
const SLOT_MS = 400;

/** Checks a payment against the chain. */
export async function simulate(sponsor: Sponsor, payment: CheckedPayment): Promise<Simulated | Refusal> {
  const { rpc, feePayers } = sponsor;
  const { transfer, mint: mintAddress, payee, payer, feePayer } = payment;
  const refuse = (reason: string, message: string): Refusal => refusal(reason, message, payer);

  const keys = await resolveKeys(rpc, payment.message);
  const [source, named, destination] = transfer.accounts.map((index) => keys?.get(index));
  if (!source || !named || !destination)
    return refuse(svmReasons.lookupTable, "A lookup table is missing, or lacks an entry.");
  if (!named.equals(mintAddress)) return refuse(svmReasons.mint, `It pays in ${named}, not ${mintAddress}.`);
  if (!destination.equals(associatedAccount(mintAddress, payee, transfer.program))) {
    return refuse(svmReasons.recipient, "It does not pay the payee's associated token account.");
  }

  // Unsigned, so that nobody who sees the simulation can broadcast it.
  const params = [
    Buffer.from(payment.bytes).toString("base64"),
    { encoding: "base64", commitment: "confirmed", sigVerify: false },
  ];
  const [accounts, { context, value }] = await Promise.all([
    readAccounts(rpc, [mintAddress, source, destination]),
    runSimulation(rpc, params),
    sponsor.assertNetwork(),
  ]);
  const [mint, from, to] = [asMint(accounts[0]), asTokenAccount(accounts[1]), asTokenAccount(accounts[2])];

  if (value.err === "AlreadyProcessed")
    return refuse(reasons.duplicate, "The transaction is on chain already.");
  if (value.err === "BlockhashNotFound") return refuse(svmReasons.expired, "Its blockhash has expired.");
  if (!mint?.program.equals(transfer.program))
    return refuse(svmReasons.mint, "The asset is not a mint of the transfer's token program.");
  if (!to) return refuse(svmReasons.noPayeeAccount, "The payee has no account for this token.");
  if (!to.owner.equals(payee))
    return refuse(svmReasons.recipient, "The payee's token account belongs to someone else.");
  if (!from || from.amount < transfer.amount) {
    return refuse(
      svmReasons.balance,
      `The payer holds ${from?.amount ?? 0} atomic units and needs ${transfer.amount}.`,
    );
  }
  // A delegate can move an account's tokens without its owner appearing in the transaction.
  if ([...feePayers.values()].some(({ publicKey }) => publicKey.equals(from.owner)))
    return refuse(svmReasons.feePayerUsed, "It spends the fee payer's tokens.");
  if (source.equals(destination))
    return refuse(svmReasons.recipient, "It pays the payee with the payee's own tokens.");
  if (from.isFrozen || to.isFrozen)
    return refuse(svmReasons.frozen, "A token account in this transfer is frozen.");
  const fee = await transferFee(rpc, mint, transfer.amount);
  if (fee > 0n)
    return refuse(
      svmReasons.transferFee,
      `The token's transfer fee would short the seller by ${fee} atomic units.`,
    );

  if (!value.err) return { status: "simulated", slot: context.slot, source, balance: from.amount };
  const failure = JSON.stringify(value.err);
  if (/"AccountNotFound"|InsufficientFundsForFee|"account_index":0\b/.test(failure)) {
    throw new TransactionBroadcastError("The facilitator cannot pay the fee.", {
      hint: `Fund ${feePayer.publicKey}.`,
    });
  }
  return refuse(svmReasons.simulation, `The transaction fails: ${quote(failure)}.`);
}

/** The buyer's node may be a slot or two ahead of ours, so an unknown blockhash gets a moment to arrive. */
async function runSimulation(rpc: Rpc, params: unknown[]): Promise<Simulation> {
  for (let retries = BLOCKHASH_RETRIES; ; retries--) {
    const result = await rpc("simulateTransaction", params, simulationSchema).catch(asInvalidTransaction);
    if (result.value.err !== "BlockhashNotFound" || retries === 0) return result;
    await sleep(SLOT_MS);
  }
}

/** A node reports a transaction that it cannot load, such as one with a closed lookup table, as bad parameters. */
function asInvalidTransaction(error: unknown): Simulation {
  if (error instanceof RpcRejection && error.rpcCode === INVALID_PARAMS)
    return { context: { slot: 0 }, value: { err: "InvalidTransaction" } };
  throw error;
}

async function resolveKeys(rpc: Rpc, message: VersionedMessage): Promise<MessageAccountKeys | undefined> {
  const lookups = message.addressTableLookups;
  const tables =
    lookups.length > 0
      ? await readAccounts(
          rpc,
          lookups.map(({ accountKey }) => accountKey),
          MAX_TABLE_BYTES,
        )
      : [];
  try {
    const addressLookupTableAccounts = tables
      .flatMap((table) => (table?.owner.equals(AddressLookupTableProgram.programId) ? [table] : []))
      .map(
        ({ address: key, data }) =>
          new AddressLookupTableAccount({ key, state: AddressLookupTableAccount.deserialize(data) }),
      );
    return message.getAccountKeys({ addressLookupTableAccounts });
  } catch {
    return undefined;
  }
}
