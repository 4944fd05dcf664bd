import { ConfigurationError } from "@tollway/core";

/** An argument that is dropped may hold terms that the seller is counting on. `usage` shows the call as it should be. */
export function assertNoMore(extra: readonly unknown[], usage: string): void {
  if (extra.every((argument) => argument === undefined)) return;
  throw new ConfigurationError("The paywall was given an argument that it would ignore.", {
    hint: `Write it like ${usage}.`,
  });
}

/** For a call whose last argument is a function of the app's. */
export function assertEndsInFunction(last: unknown, extra: readonly unknown[], usage: string): void {
  if (typeof last !== "function")
    throw new ConfigurationError("The paywall needs a function as its second argument.", {
      hint: `Write it like ${usage}.`,
    });
  assertNoMore(extra, usage);
}
