import type { Flags } from "../command";
import { asText, mistake } from "../input/setting";
import { readEnvironment } from "../input/sources";
import { asksForFile, type StoreChoice } from "../open-store";

/** Looks where the facilitator does, so that in one folder both use one store. */
export function chooseStore(flags: Flags, processEnv: NodeJS.ProcessEnv): StoreChoice {
  const env = readEnvironment(flags.dotenv as string | undefined, processEnv);
  function read(flag: string, ...variables: string[]): string | undefined {
    const given = flags[flag] as string | undefined;
    // An unset shell variable must not send keys to another store.
    if (given?.trim() === "") throw mistake({ where: `--${flag}` }, "is empty");
    const found = variables.flatMap((name) => env.get(name) ?? []);
    const setting = found.find(({ isFromFile }) => !isFromFile) ?? found[0];
    return given ?? (setting && asText(setting));
  }
  return {
    redisUrl: asksForFile(flags) ? undefined : read("redis-url", "TOLLWAY_REDIS_URL", "REDIS_URL"),
    database: read("database", "TOLLWAY_DATABASE"),
  };
}
