import { isObject } from "@tollway/core/internal/data";
import { isEvmAddress } from "@tollway/core/internal/networks";
import { approve, evmWallet } from "@tollway/evm/client";
import type { Choice } from "../model";
import { Problem } from "./problems";
import type { Connected, Installed } from "./wallet";

interface Provider {
  request(call: { method: string; params?: unknown[] }): Promise<unknown>;
}

const DOMAIN_FIELDS = [
  { name: "name", type: "string" },
  { name: "version", type: "string" },
  { name: "chainId", type: "uint256" },
  { name: "verifyingContract", type: "address" },
];

/** By EIP-6963. */
export function watchEvmWallets(add: (wallet: Installed) => void): void {
  const seen = new Set<unknown>();
  const found = (provider: unknown, { name, icon, uuid = provider }: Record<string, unknown>): void => {
    if (!isProvider(provider) || seen.has(uuid)) return;
    seen.add(uuid);
    add({
      name,
      icon,
      canPay: ({ network }) => network.startsWith("eip155:"),
      connect: (choice) => connect(provider, choice),
    });
  };
  addEventListener("eip6963:announceProvider", (event) => {
    const { detail } = event as CustomEvent<unknown>;
    if (isObject(detail) && isObject(detail.info)) found(detail.provider, detail.info);
  });
  dispatchEvent(new Event("eip6963:requestProvider"));
  // The browsers inside some phone wallets announce nothing.
  if (seen.size === 0) found(Reflect.get(window, "ethereum"), { name: "Browser wallet" });
}

function isProvider(value: unknown): value is Provider {
  return typeof (value as Partial<Provider> | null | undefined)?.request === "function";
}

async function connect(provider: Provider, choice: Choice): Promise<Connected> {
  const call = (method: string, ...params: unknown[]): Promise<unknown> =>
    provider.request({ method, params });
  const accounts = await call("eth_requestAccounts");
  const address = Array.isArray(accounts) ? String(accounts[0]) : "";
  if (!isEvmAddress(address)) throw new Problem("noAccount");

  const chainId = Number(choice.network.slice("eip155:".length));
  const getChainId = async (): Promise<number> => Number(await call("eth_chainId"));
  const switchChain = async (): Promise<void> => {
    // Adding a chain would take an RPC URL, and the page has none to vouch for.
    await call("wallet_switchEthereumChain", { chainId: `0x${chainId.toString(16)}` }).catch(() => {});
    if ((await getChainId()) !== chainId) throw new Problem("wrongNetwork");
  };
  if ((await getChainId()) !== chainId) await switchChain();

  // The part of a viem wallet client that @tollway/evm calls.
  const client = {
    account: { address, type: "json-rpc" },
    getChainId,
    switchChain,
    request: (request: Parameters<Provider["request"]>[0]) => provider.request(request),
    signTypedData: (typedData: TypedData) => call("eth_signTypedData_v4", address, serialise(typedData)),
    sendTransaction: ({ to, data }: { to: string; data: string }) =>
      call("eth_sendTransaction", { from: address, to, data }),
  } as unknown as Parameters<typeof approve>[0];
  return { signer: () => evmWallet(client), approve: (approval) => approve(client, approval) };
}

interface TypedData {
  domain: object;
  types: object;
  primaryType: string;
  message: object;
}

function serialise({ domain, types, primaryType, message }: TypedData): string {
  const EIP712Domain = DOMAIN_FIELDS.filter(({ name }) => name in domain);
  return JSON.stringify({ domain, types: { EIP712Domain, ...types }, primaryType, message }, (_key, value) =>
    typeof value === "bigint" ? value.toString() : value,
  );
}
