// For Tollway's own chains. Not public API: any release may change it.
export { nodeTransport } from "./node-transport";
