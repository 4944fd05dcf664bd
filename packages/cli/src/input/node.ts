import type { Network } from "@tollway/core";
import type { Flags } from "../command";
import { note } from "../output/print";
import { mistake } from "./setting";
import { asUrl, configuredNode, type Environment, flagSetting, variableName } from "./variables";

/** The node to read from: the flag's, the environment's, or else the network's public one. */
export async function chooseNode(flags: Flags, env: Environment, network: Network): Promise<string> {
  const flag = flagSetting(flags, "rpc-url");
  const own = flag ? asUrl(flag) : configuredNode(env, network);
  if (own) return own;
  const url = await publicNode(network);
  const hint = `Pass --rpc-url, or set ${variableName("rpcUrl", network.name)}.`;
  if (!url) throw mistake({ where: network.name }, "has no public node that Tollway knows", hint);
  if (!flags.json) note(`Asking the public node ${new URL(url).host}.`);
  return url;
}

async function publicNode({ id, name, family }: Network): Promise<string | undefined> {
  if (name === id) return undefined;
  if (family === "svm") return (await import("@tollway/svm/direct")).defaultRpcUrl(id);
  const chains = Object.values(await import("viem/chains"));
  return chains.find((chain) => `eip155:${chain.id}` === id)?.rpcUrls.default.http[0];
}
