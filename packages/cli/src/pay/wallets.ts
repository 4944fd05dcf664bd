import { existsSync } from "node:fs";
import { getNetwork, networks as knownNetworks, type Network, type Wallet } from "@tollway/core";
import type { Flags } from "../command";
import { keyTexts, readEvmKeys, readSolanaKeys } from "../input/keys";
import { isLoopbackUrl } from "../input/loopback";
import { mistake, type Setting } from "../input/setting";
import { configuredNode, type Environment, flagSetting, networksOf } from "../input/variables";
import { assertInSandbox, isSandboxKey, outsideSandbox, SANDBOX_NETWORKS } from "../sandbox/marked-keys";

type Family = Network["family"];

const forget = (): void => {};

/** In the order of the networks, or else EVM first. */
export async function readWallets(flags: Flags, env: Environment, url: string): Promise<Wallet[]> {
  const chosen = networksOf(flagSetting(flags, "network") ?? env.get("TOLLWAY_NETWORKS"));
  const keys = findKeys(flags, env);
  const families = [...new Set(chosen?.map(({ family }) => family) ?? (["evm", "svm"] as const))];
  const wallets: Wallet[] = [];
  for (const family of families) {
    const key = keys[family];
    if (!key) continue;
    const listed = chosen?.filter((network) => network.family === family);

    function networksFor(signer: object, setting: Setting): Network[] | undefined {
      if (!isSandboxKey(signer)) return listed;
      // A seller elsewhere would take the payment to the public network of the same id.
      if (!isLoopbackUrl(url)) throw outsideSandbox(setting, `${new URL(url).host} is not this machine`);
      const networks = listed ?? [getNetwork(SANDBOX_NETWORKS[family])];
      for (const network of networks) assertInSandbox(setting, network, configuredNode(env, network));
      return networks;
    }
    wallets.push(await (family === "evm" ? openEvm : openSolana)(key, env, networksFor));
  }
  if (wallets.length > 0) return wallets;
  const names = families.map((family) => `TOLLWAY_BUYER_${family === "evm" ? "EVM" : "SOLANA"}_KEY`);
  throw mistake(
    { where: names.join(" or ") },
    "must be set, in the environment or in .env",
    "Or pass --key-file. tollway sandbox > .env writes keys once it is ready, and tollway keygen makes one.",
  );
}

type NetworksFor = (signer: object, key: Setting) => Network[] | undefined;

async function openEvm(key: Setting, env: Environment, networksFor: NetworksFor): Promise<Wallet> {
  const account = onlyKey(key, readEvmKeys(key, forget));
  const networks = networksFor(account, key);
  const nodes = (networks ?? knownNetworks.filter(({ family }) => family === "evm")).map((network) => [
    network.id,
    configuredNode(env, network),
  ]);
  const { evmWallet } = await import("@tollway/evm/client");
  return evmWallet(account, { networks: networks?.map(({ id }) => id), rpcUrl: Object.fromEntries(nodes) });
}

async function openSolana(key: Setting, env: Environment, networksFor: NetworksFor): Promise<Wallet> {
  const keypair = onlyKey(key, await readSolanaKeys(key, forget));
  const networks = networksFor(keypair, key) ?? knownNetworks.filter(({ family }) => family === "svm");
  const [{ svmWallet }, { defaultRpcUrl }] = await Promise.all([
    import("@tollway/svm/client"),
    import("@tollway/svm/direct"),
  ]);
  const nodes = networks.map((network) => [
    network.id,
    configuredNode(env, network) ?? defaultRpcUrl(network.id),
  ]);
  return svmWallet(keypair, { rpcUrl: Object.fromEntries(nodes) });
}

function onlyKey<Key>(setting: Setting, [key, another]: Key[]): Key {
  if (!key || another) throw mistake(setting, "holds several keys", "Keep only the one that should pay.");
  return key;
}

/** A key file stands in for all of the environment's keys, so that no other wallet pays by surprise. */
function findKeys(flags: Flags, env: Environment): Partial<Record<Family, Setting>> {
  const files = flagSetting(flags, "key-file")?.value as string[] | undefined;
  if (!files) return { evm: env.get("TOLLWAY_BUYER_EVM_KEY"), svm: env.get("TOLLWAY_BUYER_SOLANA_KEY") };
  const keys: Partial<Record<Family, Setting>> = {};
  for (const value of files) {
    const setting = { value, where: "--key-file" };
    // The value is not repeated, since it may be the key itself.
    if (!existsSync(value))
      throw mistake(
        setting,
        "is not a file that exists",
        "It takes a path. A key never goes on the command line.",
      );
    const family = /^(0x)?[0-9a-f]{16,100}$/i.test(keyTexts(setting, forget)[0]?.text ?? "") ? "evm" : "svm";
    if (keys[family])
      throw mistake(setting, "names two keys for one chain", "Keep only the one that should pay.");
    keys[family] = setting;
  }
  return keys;
}
