import { Keypair, SystemProgram, TransactionMessage, VersionedTransaction } from "@solana/web3.js";
import { signatureOf } from "../ledger";
import { type Methods, method } from "./json-rpc";
import type { SvmNode } from "./node";
import { address, count } from "./params";

const SIGNATURE_FEE = 5000n;

export function faucetMethods({ vm, slots, ledger }: SvmNode): Methods {
  return {
    requestAirdrop: method([address, count], (toPubkey, amount) => {
      // A new payer each time, so that two equal airdrops in one slot are two transactions.
      const faucet = Keypair.generate();
      const lamports = BigInt(amount);
      vm.write(faucet.publicKey, { lamports: lamports + SIGNATURE_FEE + vm.rentFor(0) });
      const message = new TransactionMessage({
        payerKey: faucet.publicKey,
        recentBlockhash: slots.blockhash(slots.at()).blockhash,
        instructions: [SystemProgram.transfer({ fromPubkey: faucet.publicKey, toPubkey, lamports })],
      });
      const transaction = new VersionedTransaction(message.compileToLegacyMessage());
      transaction.sign([faucet]);
      ledger.land(transaction);
      return signatureOf(transaction);
    }),
  };
}
