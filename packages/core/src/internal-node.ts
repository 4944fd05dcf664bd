// For Tollway's own chains. Not public API: any release may change it.
export { nodeTransport } from "./chains/node-transport";
