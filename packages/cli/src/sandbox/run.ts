import { once } from "node:events";
import { evmChain } from "@tollway/evm/facilitator";
import { createFacilitator } from "@tollway/facilitator";
import { serve } from "@tollway/facilitator/node";
import { type Sandbox, startSandbox } from "@tollway/sandbox";
import { svmChain } from "@tollway/svm/facilitator";
import type { Flags } from "../command";
import { EXIT } from "../exit";
import { asInteger, mistake } from "../input/setting";
import { flagSetting, variableName } from "../input/variables";
import { note, printJson, printLines, table } from "../output/print";
import { onStopSignal } from "../signals";
import { createWallets } from "./wallets";

type Section = [comment: string, variables: Record<string, string>];

const BUYER_USDC = 1_000_000_000n;
const MAX_PORT = 65_534;

export async function runSandbox(flags: Flags): Promise<number> {
  const [port, evmPort, svmPort] = ["port", "evm-port", "solana-port"].map((name) => readPort(flags, name));
  // Listen first, so that a signal during the start leaves no chain behind.
  const stopping = new AbortController();
  const stopped = once(stopping.signal, "abort");
  const cleanups: (() => unknown)[] = [onStopSignal(() => stopping.abort())];
  try {
    const sandbox = await startSandbox({ evm: { port: evmPort }, svm: { port: svmPort } });
    cleanups.push(sandbox.stop);
    const { evm, svm } = sandbox;
    const facilitator = createFacilitator({
      chains: [
        evmChain({ network: evm.network, rpcUrl: evm.rpcUrl, signers: [evm.facilitator] }),
        svmChain({ network: svm.network, rpcUrl: svm.rpcUrl, signers: [svm.facilitator], direct: true }),
      ],
    });
    cleanups.push(facilitator.close);
    const server = await serve(facilitator, { port });
    cleanups.push(server.close);

    const sections = await describe(sandbox, server.url);
    if (flags.json) await printJson(Object.assign({}, ...sections.map(([, variables]) => variables)));
    else await printLines(sections.flatMap(toDotenv).slice(1));
    note(
      ...table([
        ["EVM", `${evm.rpcUrl} (${evm.network})`],
        ["Solana", `${svm.rpcUrl} (${svm.network})`],
        ["Facilitator", server.url],
      ]),
      "The sandbox is ready. Ctrl-C stops it, and its money is then gone.",
    );
    await stopped;
    return EXIT.ok;
  } finally {
    for (const cleanup of cleanups.reverse()) await cleanup();
  }
}

function readPort(flags: Flags, name: string): number {
  const setting = flagSetting(flags, name);
  const port = setting ? asInteger(setting) : 0;
  if (setting && port > MAX_PORT) throw mistake(setting, `must be from 0 to ${MAX_PORT}`);
  return port;
}

async function describe(sandbox: Sandbox, facilitatorUrl: string): Promise<Section[]> {
  const { evm, svm } = sandbox;
  const buyer = await createWallets(sandbox, BUYER_USDC);
  // Not the running facilitator's keys: two that share no store would take each other's nonces.
  const gas = await createWallets(sandbox, 0n);
  const solanaSeller = svm.seller.publicKey.toBase58();
  return [
    [
      "From tollway sandbox. It holds until that process ends.",
      {
        TOLLWAY_NETWORKS: `${evm.network},${svm.network}`,
        [variableName("rpcUrl", evm.network)]: evm.rpcUrl,
        [variableName("rpcUrl", svm.network)]: svm.rpcUrl,
        TOLLWAY_FACILITATOR_URL: facilitatorUrl,
      },
    ],
    [
      "A buyer with 1,000 USDC and gas on each chain, for tollway pay.",
      {
        TOLLWAY_BUYER_EVM_KEY: buyer.evm.key,
        TOLLWAY_BUYER_EVM_ADDRESS: buyer.evm.address,
        TOLLWAY_BUYER_SOLANA_KEY: buyer.solana.key,
        TOLLWAY_BUYER_SOLANA_ADDRESS: buyer.solana.address,
      },
    ],
    [
      "A seller, for your own server or for tollway proxy.",
      {
        TOLLWAY_SELLER_EVM_ADDRESS: evm.seller.address,
        TOLLWAY_SELLER_SOLANA_ADDRESS: solanaSeller,
        TOLLWAY_PROXY_PAY_TO: `${evm.network}=${evm.seller.address},${svm.network}=${solanaSeller}`,
        TOLLWAY_PROXY_FACILITATOR: facilitatorUrl,
      },
    ],
    [
      "Keys with gas, for a tollway facilitator of your own.",
      { TOLLWAY_EVM_KEYS: gas.evm.key, TOLLWAY_SOLANA_KEYS: gas.solana.key },
    ],
  ];
}

function toDotenv([comment, variables]: Section): string[] {
  return ["", `# ${comment}`, ...Object.entries(variables).map((pair) => pair.join("="))];
}
