import { VersionedTransaction } from "@solana/web3.js";
import { createWalletClient, http } from "viem";

const icon = (colour) =>
  `data:image/svg+xml;base64,${btoa(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z" fill="${colour}"/><circle cx="4" cy="4" r="2" fill="#fff"/></svg>`)}`;

let installed = 0;

/** An EIP-6963 wallet whose key stays in Node. Change the returned object to change how it behaves. */
export async function installEvmWallet(page, evm, account, settings = {}) {
  const wallet = { name: "Amber", icon: icon("#e8821e"), chainId: 84532, signatures: 0, ...settings };
  const node = () => createWalletClient({ account, chain: evm.chain, transport: http(evm.rpcUrl) });
  const methods = {
    eth_requestAccounts: () => [account.address],
    eth_chainId: () => `0x${wallet.chainId.toString(16)}`,
    wallet_switchEthereumChain({ chainId }) {
      if (wallet.lacksChain) throw { code: 4902, message: "Unrecognized chain ID." };
      wallet.chainId = Number(chainId);
    },
    async eth_signTypedData_v4(_address, json) {
      const typedData = JSON.parse(json);
      await wallet.hesitation;
      if (wallet.declines) throw { code: 4001, message: "No." };
      if (typedData.domain.chainId !== wallet.chainId)
        throw { code: -32603, message: "Another chain is active." };
      wallet.signatures++;
      return account.signTypedData(typedData);
    },
    eth_sendTransaction: ({ to, data }) => node().sendTransaction({ to, data }),
  };
  const binding = `wallet${installed++}`;
  await page.context().exposeFunction(binding, async ({ method, params = [] }) => {
    try {
      return {
        result: await (methods[method] ? methods[method](...params) : node().request({ method, params })),
      };
    } catch ({ code, message }) {
      return { error: { code, message } };
    }
  });
  await page.context().addInitScript(
    ({ binding, name, icon }) => {
      const provider = {
        async request(call) {
          const { result, error } = await window[binding](call);
          if (error) throw Object.assign(new Error(error.message), error);
          return result;
        },
      };
      const detail = { info: { uuid: binding, name, icon, rdns: "test.wallet" }, provider };
      const announce = () => dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail }));
      addEventListener("eip6963:requestProvider", announce);
      announce();
    },
    { binding, name: wallet.name, icon: wallet.icon },
  );
  return wallet;
}

/** The same for the Wallet Standard. */
export async function installSolanaWallet(page, keypair, settings = {}) {
  const wallet = { name: "Violet", icon: icon("#8a63f5"), signatures: 0, ...settings };
  const binding = `wallet${installed++}`;
  await page.context().exposeFunction(binding, (bytes, chain) => {
    if (wallet.declines) throw new Error("User rejected the request.");
    if (chain !== "solana:devnet") throw new Error("Another chain is active.");
    const transaction = VersionedTransaction.deserialize(Uint8Array.from(bytes));
    transaction.sign([keypair]);
    wallet.signatures++;
    return [...transaction.serialize()];
  });
  await page.context().addInitScript(
    ({ binding, name, icon, address }) => {
      const chains = ["solana:mainnet", "solana:devnet"];
      const features = {
        "standard:connect": { connect: async () => ({ accounts: [{ address, chains }] }) },
        "solana:signTransaction": {
          signTransaction: async ({ transaction, chain }) => [
            { signedTransaction: Uint8Array.from(await window[binding]([...transaction], chain)) },
          ],
        },
      };
      const standard = { version: "1.0.0", name, icon, chains, features, accounts: [] };
      const detail = ({ register }) => register(standard);
      addEventListener("wallet-standard:app-ready", (event) => detail(event.detail));
      dispatchEvent(new CustomEvent("wallet-standard:register-wallet", { detail }));
    },
    { binding, name: wallet.name, icon: wallet.icon, address: keypair.publicKey.toBase58() },
  );
  return wallet;
}
