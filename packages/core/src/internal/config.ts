export { type Guard, type HookRunner, hookNames, hookRunner, type Listener } from "../config/hooks";
export { assertDurable, assertKnownOptions, httpUrl, wholeNumber } from "../config/options";
