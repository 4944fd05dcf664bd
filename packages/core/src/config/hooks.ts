import { isObject } from "../data/json";
import { reasons } from "../wire/reasons";
import { assertKnownOptions } from "./options";

/** What a hook that runs before money moves may return. */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook with no return statement must fit
export type HookResult = void | { abort: true; reason: string };

export type Guard<Context> = (context: Context) => HookResult | Promise<HookResult>;
export type Listener<Context> = (context: Context) => unknown;

const hookNames = [
  "onBeforeVerify",
  "onAfterVerify",
  "onVerifyFailure",
  "onBeforeSettle",
  "onAfterSettle",
  "onSettleFailure",
] as const;

/** Checks a `hooks` option, which takes the hooks of every payment and these `others`. */
export function assertHooks(hooks: unknown, others: readonly string[]): void {
  const names = [...hookNames, ...others];
  assertKnownOptions("hooks", hooks, names, { functions: names });
}

export interface HookRunner {
  /** Resolves to the reason if the hook aborts or throws. */
  guard<Context>(hook: Guard<Context> | undefined, context: Context): Promise<string | undefined>;
  /** For hooks that run once the outcome is fixed, so that a throw cannot change it. */
  notify<Context>(hook: Listener<Context> | undefined, context: Context): Promise<void>;
  report(error: unknown): void;
}

export function hookRunner(onError: Listener<unknown> | undefined): HookRunner {
  const report = (error: unknown): void => {
    // There is nowhere left to report a failure of the reporter.
    (async () => onError?.(error))().catch(() => {});
  };
  return {
    report,
    async guard(hook, context) {
      try {
        const result: unknown = await hook?.(context);
        return isObject(result) && result.abort ? String(result.reason || reasons.deniedByHook) : undefined;
      } catch (error) {
        report(error);
        return reasons.deniedByHook;
      }
    },
    async notify(hook, context) {
      try {
        await hook?.(context);
      } catch (error) {
        report(error);
      }
    },
  };
}
