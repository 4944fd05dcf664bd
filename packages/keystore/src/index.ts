export { createKeystore } from "./keystore";
export { presetTiers } from "./settings";
export type * from "./types";
