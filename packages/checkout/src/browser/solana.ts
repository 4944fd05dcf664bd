import { isObject, toBase64 } from "@tollway/core/internal/data";
import { networkName } from "@tollway/core/internal/networks";
import type { Wallet as StandardWallet, WalletAccount } from "@wallet-standard/base";
import type { Choice } from "../model";
import { Problem } from "./problems";
import { unsignedTransfer } from "./solana-transfer";
import type { Connected, Installed } from "./wallet";

interface Features {
  "standard:connect": { connect(): Promise<{ accounts: readonly WalletAccount[] }> };
  "solana:signTransaction": {
    signTransaction(input: {
      account: WalletAccount;
      chain: string;
      transaction: Uint8Array;
    }): Promise<readonly { signedTransaction: Uint8Array }[]>;
  };
}

const CHAINS: Readonly<Record<string, `solana:${string}`>> = {
  solana: "solana:mainnet",
  "solana-devnet": "solana:devnet",
  "solana-testnet": "solana:testnet",
};

/** By the Wallet Standard, where either side may load first. */
export function watchSolanaWallets(add: (wallet: Installed) => void): void {
  const seen = new Set<StandardWallet>();
  const api = {
    register(...wallets: StandardWallet[]): () => void {
      for (const wallet of wallets) {
        if (seen.has(wallet) || !canSign(wallet)) continue;
        seen.add(wallet);
        add({
          name: wallet.name,
          icon: wallet.icon,
          canPay: ({ network }) => network.startsWith("solana:"),
          connect: (choice) => connect(wallet, choice),
        });
      }
      return () => {};
    },
  };
  addEventListener("wallet-standard:register-wallet", (event) => (event as CustomEvent).detail(api));
  dispatchEvent(new CustomEvent("wallet-standard:app-ready", { detail: api }));
}

function canSign(wallet: StandardWallet): boolean {
  const features: unknown = wallet?.features;
  return isObject(features) && "standard:connect" in features && "solana:signTransaction" in features;
}

async function connect(wallet: StandardWallet, choice: Choice): Promise<Connected> {
  const features = wallet.features as unknown as Features;
  const chain = CHAINS[networkName(choice.network)] ?? "solana:localnet";
  if (!wallet.chains.includes(chain)) throw new Problem("wrongNetwork");
  const { accounts } = await features["standard:connect"].connect();
  const account = accounts.find(({ chains }) => chains.some((name) => name.startsWith("solana:")));
  if (!account) throw new Problem("noAccount");

  return {
    signer: (facts) => ({
      // A seller that named the buyer as fee payer would get a transaction that needs no sponsor.
      supports: ({ extra }) => typeof extra.feePayer === "string" && extra.feePayer !== account.address,
      async sign(offer) {
        const mint = facts?.mints[offer.asset];
        if (!facts || !mint) throw new Problem("noNode");
        const transaction = unsignedTransfer(offer, account.address, { ...mint, blockhash: facts.blockhash });
        const [signed] = await features["solana:signTransaction"].signTransaction({
          account,
          chain,
          transaction,
        });
        if (!signed) throw new Problem("declined");
        return { transaction: toBase64(signed.signedTransaction) };
      },
    }),
  };
}
