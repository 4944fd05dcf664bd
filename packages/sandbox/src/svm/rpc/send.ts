import { base58 } from "@scure/base";
import type { VersionedTransaction } from "@solana/web3.js";
import * as z from "zod/mini";
import { accountKeys } from "../account-keys";
import { signatureOf } from "../ledger";
import { notRun, type Outcome } from "../outcome";
import type { Commitment } from "../slots";
import type { Simulation } from "../vm";
import { encodeAccount } from "./accounts";
import { decodeMessage, decodeTransaction } from "./decode";
import { invalidParams, type Methods, method } from "./json-rpc";
import type { SvmNode } from "./node";
import { address, commitment, config, flag, inContext, readFields, slotFor } from "./params";
import { assertWellFormed, preflightFailure } from "./refusals";

const encoding = z.nullish(z.enum(["base58", "base64"]));

const sendConfig = config({
  encoding,
  skipPreflight: flag,
  preflightCommitment: commitment,
  minContextSlot: readFields.minContextSlot,
});

const simulateConfig = config({
  ...readFields,
  encoding,
  sigVerify: flag,
  replaceRecentBlockhash: flag,
  innerInstructions: flag,
  accounts: z.nullish(z.object({ addresses: z.array(address), encoding: z.nullish(z.literal("base64")) })),
});

function encodeSimulation({ err, logs, unitsConsumed, returnData }: Outcome): object {
  const unasked = { accounts: null, innerInstructions: null, replacementBlockhash: null };
  return { err, logs, unitsConsumed, returnData, ...unasked };
}

export function sendMethods({ vm, slots, ledger, transit }: SvmNode): Methods {
  function simulate(transaction: VersionedTransaction, sigVerify: boolean, level: Commitment): Simulation {
    const simulation = ledger.simulate(transaction, sigVerify);
    assertWellFormed(simulation);
    const refusal = ledger.refusal(transaction, level);
    return refusal ? { ...notRun(refusal), accountAfter: () => undefined } : simulation;
  }

  // Unlike getTransaction, a simulation names accounts instead of indexing them.
  function encodeInnerInstructions({ message }: VersionedTransaction, outcome: Outcome): object[] {
    if (outcome.innerInstructions.length === 0) return [];
    const keys = accountKeys(vm, message).all;
    return outcome.innerInstructions.map(({ index, instructions }) => ({
      index,
      instructions: instructions.map(({ programIdIndex, accounts, data, stackHeight }) => ({
        programId: keys[programIdIndex],
        accounts: accounts.map((account) => keys[account]),
        data: base58.encode(data),
        stackHeight,
      })),
    }));
  }

  return {
    sendTransaction: method([z.string(), sendConfig], (text, options) => {
      const transaction = decodeTransaction(text, options.encoding ?? "base58");
      const level = options.skipPreflight ? "processed" : options.preflightCommitment;
      slotFor(slots, { ...options, commitment: level });
      const preflight = simulate(transaction, true, level);
      if (preflight.err && !options.skipPreflight) {
        throw preflightFailure(preflight.err, encodeSimulation(preflight));
      }
      transit.send(transaction);
      return signatureOf(transaction);
    }),

    simulateTransaction: method([z.string(), simulateConfig], (text, options) => {
      const transaction = decodeTransaction(text, options.encoding ?? "base58");
      const slot = slotFor(slots, options);
      const replacementBlockhash = options.replaceRecentBlockhash ? slots.blockhash(slot) : null;
      if (replacementBlockhash) {
        if (options.sigVerify) throw invalidParams("sigVerify may not be used with replaceRecentBlockhash");
        transaction.message.recentBlockhash = replacementBlockhash.blockhash;
      }
      const simulation = simulate(transaction, options.sigVerify ?? false, options.commitment);
      return inContext(slot, {
        ...encodeSimulation(simulation),
        accounts:
          options.accounts?.addresses.map((key) => encodeAccount(simulation.accountAfter(key))) ?? null,
        innerInstructions: options.innerInstructions
          ? encodeInnerInstructions(transaction, simulation)
          : null,
        replacementBlockhash,
      });
    }),

    getFeeForMessage: method([z.string(), config(readFields)], (text, options) => {
      const transaction = decodeMessage(text);
      const slot = slotFor(slots, options);
      const simulation = ledger.simulate(transaction, false);
      assertWellFormed(simulation);
      return inContext(
        slot,
        slots.accepts(transaction.message.recentBlockhash, slot) ? simulation.fee : null,
      );
    }),
  };
}
