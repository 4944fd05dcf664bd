import { X402Error } from "@tollway/core";
import { createKeystore, type Keystore } from "@tollway/keystore";
import type { Flags } from "../command";
import { mistake } from "../input/setting";
import { openStore } from "../open-store";
import { printable } from "../output/printable";
import { UsageError } from "../usage-error";
import { type Action, actions } from "./actions";
import { chooseStore } from "./store-choice";

const GLOBAL_FLAGS = ["redis-url", "database", "router-layout", "json", "dotenv"];
const FAILURE = 1;
const MIN_LENGTH_TO_HINT = 16;

/** Resolves to the exit code. */
export async function runKeys(flags: Flags, [name = "", ...args]: readonly string[]): Promise<number> {
  const action = readAction(name, args, flags);
  const [argument = ""] = args;
  try {
    await withKeystore(name, flags, async (keystore) => {
      const { lines, json, warning } = await action.run(keystore, argument, flags);
      console.log((flags.json ? [JSON.stringify(json)] : lines).map(printable).join("\n"));
      if (warning) warn(warning);
    });
    return 0;
  } catch (error) {
    if (!(error instanceof X402Error)) throw error;
    if (error.code !== "KEY_NOT_FOUND") warn(error.message);
    else console.error(name === "inspect" ? "Key not found" : `Key not found: ${hintAt(argument)}`);
    return FAILURE;
  }
}

/** No argument is repeated in an error, since any could be a key. */
function readAction(name: string, args: readonly string[], flags: Flags): Action {
  const action = Object.hasOwn(actions, name) ? actions[name] : undefined;
  if (!action) throw new UsageError(`keys needs one of: ${Object.keys(actions).join(", ")}.`);
  if (args.length !== (action.argument ? 1 : 0) || args[0] === "") {
    const wanted = action.argument ? `one argument, ${action.argument}` : "only options";
    throw new UsageError(`keys ${name} takes ${wanted}.`);
  }
  const stray = Object.keys(flags).find((flag) => ![...GLOBAL_FLAGS, ...(action.flags ?? [])].includes(flag));
  if (stray) throw new UsageError(`keys ${name} does not take --${stray}.`);
  return action;
}

async function withKeystore(
  name: string,
  flags: Flags,
  task: (keystore: Keystore) => Promise<void>,
): Promise<void> {
  const choice = chooseStore(flags, process.env);
  const routerLayout = flags["router-layout"] === true;
  if (!choice.redisUrl && (routerLayout || name === "migrate")) {
    const where = routerLayout ? "--router-layout" : "migrate";
    throw mistake({ where }, "needs Redis", "Pass --redis-url, or set REDIS_URL, with no --database.");
  }

  const store = await openStore(choice);
  try {
    const onError = (error: unknown): void =>
      warn(error instanceof X402Error ? error.message : "the key's history could not be written.");
    // Static keys belong to the process that has them in its environment, and cannot be managed here.
    const keystore = createKeystore({ store, routerLayout, env: {}, onError });
    await task(keystore).finally(() => keystore.close());
  } finally {
    await store.close();
  }
}

function warn(message: string): void {
  console.error(`tollway: ${printable(message)}`);
}

/** What was not found may be a real key with a typing mistake, or another store's. */
function hintAt(keyOrId: string): string {
  return printable(`${keyOrId.length < MIN_LENGTH_TO_HINT ? "" : keyOrId.slice(0, 4)}…`);
}
