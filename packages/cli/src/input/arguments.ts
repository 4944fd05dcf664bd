import { UsageError } from "../usage-error";

/** No argument is repeated in the error, since any could be a key. */
export function onlyArgument(command: string, wanted: string, args: readonly string[]): string {
  const [argument] = args;
  if (args.length !== 1 || !argument) throw new UsageError(`${command} takes one argument, ${wanted}.`);
  return argument;
}
