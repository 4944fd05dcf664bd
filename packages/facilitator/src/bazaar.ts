import { type Extension, type Store, X402Error } from "@tollway/core";
import { digest, quote } from "@tollway/core/internal/data";
import { cachedDirectory } from "./bazaar/directory";
import { MIN_REWRITE_MS, saveSighting } from "./bazaar/listing";
import { listResources } from "./bazaar/query";
import { objectionTo, readSighting, type Sighting } from "./bazaar/sighting";

const MAX_REMEMBERED = 10_000;

/** Lists resources that were paid for and that describe themselves. */
export function bazaarCatalogue(): Extension {
  const directory = cachedDirectory();
  // Spares a busy resource both the validator and the store.
  const seenAt = new Map<string, number>();
  const isRecent = (key: string): boolean => Date.now() - (seenAt.get(key) ?? 0) < MIN_REWRITE_MS;
  function remember(key: string): void {
    if (seenAt.size >= MAX_REMEMBERED) seenAt.clear();
    seenAt.set(key, Date.now());
  }

  async function list(sighting: Sighting, store: Store): Promise<void> {
    const { member, details, entry } = sighting;
    if (isRecent(member)) return;
    // By content, so that a bad entry cannot keep a good one out.
    const attempt = digest([member, entry.schema, details.extensions.bazaar.info]);
    if (isRecent(attempt)) return;
    const objection = objectionTo(sighting);
    remember(objection ? attempt : member);
    const reason =
      objection ??
      (await saveSighting(store, directory, sighting).catch((error: unknown) => {
        seenAt.delete(member);
        throw error;
      }));
    if (reason)
      throw new X402Error(
        "INVALID_REQUEST",
        `Discovery does not list ${quote(details.resource)}: ${reason}.`,
      );
  }

  return {
    name: "bazaar",
    facilitator: {
      onSettled({ payment, offer, store }) {
        const sighting = readSighting(payment, offer);
        return sighting && list(sighting, store);
      },
      routes: { "/discovery/resources": (query, store) => listResources(store, directory, query) },
    },
  };
}
