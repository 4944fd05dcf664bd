import { NetworkError } from "@tollway/core";
import { jsonPoster } from "@tollway/core/internal/chains";
import { fromBase64, isObject } from "@tollway/core/internal/data";
import { networkName } from "@tollway/core/internal/networks";
import type { SolanaFacts } from "./model";

// A blockhash lasts about a minute, and the buyer needs most of that to approve.
const BLOCKHASH_MS = 2000;
const MINT_MS = 3_600_000;
const FAILURE_MS = 2000;
const MAX_ENTRIES = 256;
const MAX_REPLY_BYTES = 64 * 1024;
const BASE58_KEY = /^[1-9A-HJ-NP-Za-km-z]{32,44}$/;
const TOKEN_PROGRAMS = [
  "TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA",
  "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb",
];
const DECIMALS_OFFSET = 44;

type FactFinder = (node: URL, network: string, mints: readonly string[]) => Promise<SolanaFacts>;

/** Nothing that a visitor sends reaches the node, and however many ask, it is called once per lifetime of a fact. */
export function solanaFactFinder(): FactFinder {
  const blockhashes = cache<string>(BLOCKHASH_MS);
  const knownMints = cache<SolanaFacts["mints"][string]>(MINT_MS);

  return async (node, network, mints) => {
    const fail = (problem: string): never => {
      throw new NetworkError(`The checkout's node for ${networkName(network)} ${problem}.`, {
        hint: "Check the rpcUrl given to checkout().",
      });
    };
    const ask = async (method: string, ...params: unknown[]): Promise<Record<string, unknown>> => {
      const reply = await jsonPoster(node, MAX_REPLY_BYTES)({ jsonrpc: "2.0", id: 1, method, params });
      if (!isObject(reply) || !isObject(reply.result)) return fail(`did not answer ${method}`);
      return isObject(reply.result.value) ? reply.result.value : {};
    };
    const readBlockhash = async (): Promise<string> => {
      const { blockhash } = await ask("getLatestBlockhash", { commitment: "confirmed" });
      return typeof blockhash === "string" && BASE58_KEY.test(blockhash)
        ? blockhash
        : fail("gave no blockhash");
    };
    const readMint = async (mint: string): Promise<SolanaFacts["mints"][string]> => {
      const { owner, data } = await ask("getAccountInfo", mint, {
        encoding: "base64",
        commitment: "confirmed",
      });
      const program = TOKEN_PROGRAMS.find((known) => known === owner);
      const decimals = Array.isArray(data) ? fromBase64(String(data[0]))[DECIMALS_OFFSET] : undefined;
      return program && decimals !== undefined ? { program, decimals } : fail(`knows no token at ${mint}`);
    };
    const [blockhash, entries] = await Promise.all([
      blockhashes(network, readBlockhash),
      Promise.all(
        mints.map(async (mint) => [mint, await knownMints(`${network} ${mint}`, () => readMint(mint))]),
      ),
    ]);
    return { blockhash, mints: Object.fromEntries(entries) };
  };
}

/** Shares calls that are under way, and keeps failures too, briefly. */
function cache<Value>(lifetimeMs: number): (key: string, load: () => Promise<Value>) => Promise<Value> {
  const entries = new Map<string, { value: Promise<Value>; until: number }>();
  return (key, load) => {
    const known = entries.get(key);
    if (known && known.until > Date.now()) return known.value;
    if (entries.size >= MAX_ENTRIES) entries.clear();
    // The call's own time-out comes sooner. This ends it on runtimes that drop a finished request's work.
    const entry = { value: load(), until: Date.now() + 15_000 };
    const keepFor = (ms: number) => (): void => {
      entry.until = Date.now() + ms;
    };
    entry.value.then(keepFor(lifetimeMs), keepFor(FAILURE_MS));
    entries.set(key, entry);
    return entry.value;
  };
}
