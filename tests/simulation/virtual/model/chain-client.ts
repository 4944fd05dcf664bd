import {
  type Chain,
  type JsonObject,
  NetworkError,
  type Offer,
  type Refusal,
  type SettleContext,
  type Settlement,
  TransactionBroadcastError,
  type Wallet,
} from "@tollway/core";
import type { Facts, Payment } from "../facts";
import { NETWORK } from "../routes";
import type { Blockchain, Failure, Transaction } from "./chain";
import type { World } from "./world";

const SIGNER = `0x${"7".repeat(40)}`;
const SIGNATURE = `0x${"1b".repeat(65)}`;
// A facilitator refuses a payment that would expire before it is mined.
const EXPIRY_MARGIN_MS = 6000;
const RPC_FAILED = new NetworkError("The node did not answer.");

/** The words that `evmChain` uses. */
const REASONS: Record<string, Record<Failure, string>> = {
  exact: {
    expired: "invalid_exact_evm_payload_authorization_valid_before",
    "nonce used": "invalid_exact_evm_nonce_already_used",
    "no funds": "invalid_exact_evm_insufficient_balance",
  },
  upto: {
    expired: "permit2_deadline_expired",
    "nonce used": "permit2_invalid_nonce",
    "no funds": "permit2_insufficient_balance",
  },
};

/** Writes payloads of the real shape. In place of a signature, the chain knows every payment by its nonce. */
export function modelWallet({ clock, faults, random }: World, facts: Facts, from: string): Wallet {
  return {
    supports: () => true,
    async sign({ scheme, amount, asset, payTo: to, maxTimeoutSeconds }) {
      const nonce = `0x${random.hex(64)}`;
      const seconds = faults.strike("payment about to expire", from)
        ? random.between(4, 28)
        : maxTimeoutSeconds;
      const deadline = Math.floor(clock.date() / 1000 + seconds);
      const expiresAt = clock.fromDate(deadline * 1000);
      const lists = { settleCalls: [], requests: [], runs: [], successes: [], reports: [] };
      facts.byNonce.set(nonce, { nonce, payer: from, amount, expiresAt, available: 0n, ...lists } as never);
      if (scheme === "exact") {
        const authorization = {
          from,
          to,
          value: `${amount}`,
          validAfter: "0",
          validBefore: `${deadline}`,
          nonce,
        };
        return { signature: SIGNATURE, authorization };
      }
      const permit2Authorization = {
        from,
        permitted: { token: asset, amount: `${amount}` },
        spender: SIGNER,
        nonce,
        deadline: `${deadline}`,
        witness: { to, facilitator: SIGNER, validAfter: "0" },
      };
      return { signature: SIGNATURE, permit2Authorization };
    },
  };
}

/** A facilitator's `Chain`. Like `evmChain`, it journals a transaction, sends it, and sends it again if it is dropped. */
export function modelChain(world: World, chain: Blockchain): Chain {
  const { clock, faults, random, settings } = world;

  function rpc<Result>(payment: Payment, step: () => Result): Promise<Result> {
    const { call } = payment;
    const caller = clock.current;
    return new Promise((resolve, reject) => {
      clock.after(random.between(1, 30), clock.outside, () => {
        const answer = (task: () => void): unknown => clock.after(random.between(1, 30), caller, task);
        const isHidden = clock.now < (payment.hiddenUntil ?? 0) && !faults.areStopped();
        if (isHidden || faults.strike("RPC failed", call.number)) return answer(() => reject(RPC_FAILED));
        const result = step();
        const isLost = faults.strike("RPC answer lost", call.number);
        return answer(() => (isLost ? reject(RPC_FAILED) : resolve(result)));
      });
    });
  }

  function paymentOf({ authorization, permit2Authorization }: JsonObject): Payment {
    const { nonce } = (authorization ?? permit2Authorization) as { nonce: string };
    return chain.facts.byNonce.get(nonce) as Payment;
  }

  function refuse({ payer }: Payment, { scheme }: Offer, failure: Failure): Refusal {
    return { status: "refused", reason: REASONS[scheme]?.[failure] ?? failure, message: failure, payer };
  }

  function check(payment: Payment, offer: Offer): Refusal | undefined {
    if (offer.scheme === "upto" ? offer.amount > payment.amount : offer.amount !== payment.amount)
      return { status: "refused", reason: "amount_mismatch", message: "It is signed for another amount." };
    const failure = chain.failureOf(payment, offer.amount, EXPIRY_MARGIN_MS);
    return failure && refuse(payment, offer, failure);
  }

  /** The outcome, if there is one yet. */
  function look(transaction: Transaction, offer: Offer): Settlement | undefined {
    const { hash, payment } = transaction;
    const { charge, payer } = payment;
    if (charge?.amount === offer.amount) return { status: "settled", payer, transaction: charge.transaction };
    if (charge) return refuse(payment, offer, "nonce used");
    const receipt = chain.receipts.get(hash);
    if (receipt) return { ...refuse(payment, offer, receipt as Failure), transaction: hash };
    if (clock.now >= payment.expiresAt) return refuse(payment, offer, "expired");
    chain.broadcast(transaction);
    return undefined;
  }

  async function send(transaction: Transaction, offer: Offer, { journal }: SettleContext) {
    const { hash, payment } = transaction;
    const refusal = await rpc(payment, () => check(payment, offer));
    if (refusal) return refusal;
    payment.journalledAt ??= clock.now;
    await journal({ transaction: hash, payer: payment.payer, data: {} });
    if (faults.strike("transaction turned down", payment.call.number))
      throw new TransactionBroadcastError("The node turned the transaction down.");
    await rpc(payment, () => chain.broadcast(transaction)).catch(() => {});
    if (faults.strike("outcome hidden past recoveryMs", payment.call.number))
      payment.hiddenUntil = clock.now + settings.recoveryMs * random.between(1.05, 1.2);
    return undefined;
  }

  return {
    network: NETWORK,
    schemes: [{ scheme: "exact" }, { scheme: "upto", extra: { facilitatorAddress: SIGNER } }],
    signers: [SIGNER],

    verify(payload, offer, { withFunds } = {}) {
      const payment = paymentOf(payload);
      const { payer } = payment;
      return rpc(payment, () => {
        const refusal = check(payment, offer);
        if (refusal) return refusal;
        const available = chain.balanceOf(payer);
        if (available > payment.available) payment.available = available;
        if (faults.strike("payer drained", payment.call.number))
          clock.after(random.spread(1, 2000), clock.outside, () => chain.drain(payer));
        return {
          status: "valid" as const,
          payer,
          available: offer.scheme === "upto" || withFunds ? available : undefined,
        };
      });
    },

    async settle(payload, offer, context) {
      const payment = paymentOf(payload);
      const hash = context.previous?.transaction ?? `0x${random.hex(64)}`;
      const transaction = { hash, payment, amount: offer.amount };
      const poll = (): Promise<Settlement | undefined> => rpc(payment, () => look(transaction, offer));
      let outcome = await (context.previous ? poll() : send(transaction, offer, context));
      for (const until = clock.now + settings.confirmTimeoutMs; !outcome && clock.now < until; ) {
        await clock.sleep(Math.max(settings.blockMs, 500));
        outcome = await poll().catch(() => undefined);
      }
      return outcome ?? { status: "pending", payer: payment.payer, transaction: hash };
    },
  };
}
