import { ConfigurationError } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { isObject } from "@tollway/core/internal/data";

// Checks for callers that no compiler has checked. A limit that is silently dropped costs money.

export function assertAwaited(what: string, value: unknown): void {
  if (isObject(value) && typeof value.then === "function")
    throw new ConfigurationError(`${what} is a Promise.`, { hint: "Put await in front of it." });
}

/** A Promise, a Map or a Set has no keys, and would pass for an object that sets nothing. */
export function assertOptions(what: string, options: unknown, known: readonly string[]): void {
  assertAwaited(what, options);
  const isBuiltIn = !/^\[object (Object|Module)\]$/.test(Object.prototype.toString.call(options));
  assertKnownOptions(what, isBuiltIn ? undefined : options, known);
  for (const name of known) assertAwaited(`${what}'s ${name}`, Reflect.get(options as object, name));
}

/** `undefined` passes, as an option that was left out. */
export function assertType(name: string, value: unknown, type: "boolean" | "function"): void {
  if (value !== undefined && typeof value !== type)
    throw new ConfigurationError(`${name} must be ${type === "boolean" ? "true or false" : "a function"}.`);
}

export function assertNoMore(what: string, extra: readonly unknown[]): void {
  if (extra.some((argument) => argument !== undefined))
    throw new ConfigurationError(`${what} was given too many arguments.`, {
      hint: "Put all options in one object.",
    });
}
