import { getNetwork, type Network } from "@tollway/core";
import { isObject, quote } from "@tollway/core/internal/data";
import type { Flags } from "../command";
import { asBigInt, asBoolean, asInteger, asList, asText, mistake, type Setting } from "../input/setting";
import { readEnvironment, readJsonFile } from "../input/sources";
import { isForAnotherCommand, networkIn, variableName } from "../input/variables";
import { LEVELS } from "../service/log";

// A setting has its name in the config file, and TOLLWAY_ with that name in capitals in the environment.

const asIs = (setting: Setting): Setting => setting;

function asLogLevel(setting: Setting): string {
  const level = asText(setting).toLowerCase();
  if (LEVELS.includes(level)) return level;
  throw mistake(setting, `must be one of: ${LEVELS.join(", ")}`);
}

const serviceReaders = {
  port: asInteger,
  host: asText,
  public: asBoolean,
  apiKeys: asList,
  keystore: asBoolean,
  payees: asList,
  assets: asList,
  minAmount: asText,
  maxRequests: asInteger,
  redisUrl: asText,
  database: asText,
  logLevel: asLogLevel,
  evmKeys: asIs,
  solanaKeys: asIs,
};

const chainReaders = {
  evm: {
    rpcUrl: asList,
    maxGas: asInteger,
    maxFeePerGas: asBigInt,
    maxBatchSize: asInteger,
    confirmations: asInteger,
    confirmTimeoutMs: asInteger,
    stuckAfterMs: asInteger,
    rpcBatchSize: asInteger,
    walletFactories: asList,
    schemes: asList,
    evvmCores: asList,
  },
  svm: {
    rpcUrl: asText,
    maxFeeLamports: asInteger,
    commitment: asText,
    confirmTimeoutMs: asInteger,
    rpcBatchSize: asInteger,
    direct: asBoolean,
  },
};

type Readers = Record<string, (setting: Setting) => unknown>;
type Read<Table extends Readers> = { [Name in keyof Table]?: ReturnType<Table[Name]> };

export type ChainSettings =
  | { network: Network; family: "evm"; options: Read<typeof chainReaders.evm> }
  | { network: Network; family: "svm"; options: Read<typeof chainReaders.svm> };

export type Settings = Read<typeof serviceReaders> & { chains: ChainSettings[] };

/** Names that hosting platforms and other facilitators already use. */
const ALIASES: Readonly<Record<string, string>> = {
  port: "PORT",
  redisUrl: "REDIS_URL",
  evmKeys: "FACILITATOR_SIGNER_PK",
};

export function readSettings(flags: Flags, processEnv: NodeJS.ProcessEnv): Settings {
  const env = readEnvironment(flags.dotenv as string | undefined, processEnv);
  const configPath = flags.config as string | undefined;
  const { networks: configured = {}, ...config } = configPath ? readJsonFile(configPath) : {};
  const used = new Set<string>();
  function variable(...names: (string | undefined)[]): Setting | undefined {
    const found = names.flatMap((name = "") => (used.add(name) && env.get(name)) ?? []);
    return found.find(({ isFromFile }) => !isFromFile) ?? found[0];
  }

  function read<Table extends Readers>(
    table: Table,
    fields: unknown,
    path: string,
    find: (name: string) => Setting | undefined,
  ): Read<Table> {
    const where = (name: string): string => `${quote(path + name)} in ${configPath}`;
    if (!isObject(fields)) throw mistake({ where: where("") }, "must be an object");
    const unknown = Object.keys(fields).find((name) => !Object.hasOwn(table, name));
    if (unknown)
      throw mistake(
        { where: where(unknown) },
        "is not a setting",
        `These are: ${Object.keys(table).join(", ")}.`,
      );
    const entries = Object.entries(table).flatMap(([name, reader]) => {
      const setting = find(name) ?? { value: fields[name] ?? undefined, where: where(name) };
      return setting.value === undefined ? [] : [[name, reader(setting)]];
    });
    return Object.fromEntries(entries);
  }

  const service = read(serviceReaders, config, "", (name) => {
    const fromEnv = variable(variableName(name), ALIASES[name]);
    return flags[name] === undefined ? fromEnv : { value: flags[name], where: `--${name}` };
  });

  const inFile = networksIn({ value: configured, where: `"networks" in ${configPath}` });
  const listed = variable("TOLLWAY_NETWORKS");
  const networks = [...(listed ? networksIn(listed) : inFile).keys()].map(getNetwork);
  if (networks.length === 0)
    throw mistake(
      { where: "TOLLWAY_NETWORKS" },
      "is not set",
      'Set it to a list such as "base-sepolia,solana-devnet", or pass --config.',
    );

  const chains = networks.map((network) => {
    const options = read(
      chainReaders[network.family],
      inFile.get(network.id) ?? {},
      `networks.${network.name}.`,
      (name) => {
        // One URL cannot serve several chains.
        const forAll = name === "rpcUrl" && networks.length > 1 ? undefined : variableName(name);
        return variable(variableName(name, network.name), variableName(name, network.id), forAll);
      },
    );
    return { network, family: network.family, options } as ChainSettings;
  });

  const stray = [...env].find(
    ([name, setting]) =>
      name.startsWith("TOLLWAY_") && !used.has(name) && !isForAnotherCommand(name, setting),
  );
  if (stray)
    throw mistake(
      stray[1],
      "is not a setting of these networks",
      `Check its spelling. One network's looks like ${variableName("rpcUrl", networks[0]?.name)}.`,
    );
  return { ...service, chains };
}

/** Each network's own settings, by CAIP-2 id. */
function networksIn(setting: Setting): Map<string, unknown> {
  const entries = isObject(setting.value)
    ? Object.entries(setting.value)
    : asList(setting).map((name) => [name, {}] as const);
  return new Map(
    entries.map(([value, fields], index) => [
      networkIn({ value, where: `Entry ${index + 1} of ${setting.where}` }).id,
      fields,
    ]),
  );
}
