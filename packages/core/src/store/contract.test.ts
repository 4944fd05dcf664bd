import { describe } from "vitest";
import { storeContract } from "../../../../tests/support/store-contract";
import { memoryStore } from "./memory";

describe("memory", () => {
  const stores = new Map();
  storeContract((prefix) => stores.get(prefix) ?? stores.set(prefix, memoryStore()).get(prefix));
});
