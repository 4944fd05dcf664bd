export { assertHooks, type Guard, type HookRunner, hookRunner, type Listener } from "../config/hooks";
export {
  assertDurable,
  assertKnownOptions,
  assertMethods,
  httpUrl,
  isRecord,
  wholeNumber,
} from "../config/options";
