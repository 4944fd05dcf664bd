import type { Extension } from "@tollway/core";

export function bazaarCatalogue(): Extension {
  return { name: "bazaar" };
}
