import { ConfigurationError, getNetwork, type NetworkInput, X402Error } from "@tollway/core";
import { assertKnownOptions, httpUrl, wholeNumber } from "@tollway/core/internal/config";
import { checkAddress } from "@tollway/core/internal/networks";
import { type Address, getAddress } from "viem";
import { connectNodes } from "../chain/rpc";
import { createCache, type TokenCacheStats } from "./cache";
import { type DetectedToken, detectToken, type TokenChain } from "./detect";
import { assetOf, readAmount, type TokenPrice } from "./price";

export interface TokenDetectorOptions {
  network: NetworkInput;
  /** With several, each is tried when those before it fail. */
  rpcUrl: string | readonly string[];
  /** How many JSON-RPC calls may share an HTTP request. Default 50. */
  rpcBatchSize?: number;
  /** How many tokens to remember. Default 1,000. */
  maxCached?: number;
}

export interface WarmUpResult {
  detected: DetectedToken[];
  failed: { address: string; error: X402Error }[];
}

export interface TokenDetector {
  /** Rejects with a `ConfigurationError` if this is no token, and with a retryable error if the node fails. */
  detect(address: string): Promise<DetectedToken>;
  /** Detects ahead of the first request. One token's failure does not stop the others. */
  warmUp(addresses: readonly string[]): Promise<WarmUpResult>;
  /** A route's price. `amount` is whole tokens as text, or atomic units as a bigint. */
  price(address: string, amount: string | bigint): TokenPrice;
  stats(): TokenCacheStats;
  /** Forgets one token or all, as after an upgrade. */
  clear(address?: string): void;
}

const OPTIONS: (keyof TokenDetectorOptions)[] = ["network", "rpcUrl", "rpcBatchSize", "maxCached"];

/**
 * Finds out from the chain how an ERC-20 token can be paid.
 *
 * @example
 * const tokens = createTokenDetector({ network: "base", rpcUrl });
 * app.get("/report", pay({ price: tokens.price(tokenAddress, "0.5") }), report);
 */
export function createTokenDetector(options: TokenDetectorOptions): TokenDetector {
  assertKnownOptions("createTokenDetector", options, OPTIONS);
  const chain = connectChain(options);
  const maxCached = wholeNumber("maxCached", options.maxCached ?? 1000);
  const cache = createCache(maxCached, (address) => detectToken(chain, address));
  const canonical = (address: string): Address =>
    getAddress(checkAddress("The token", address, chain.network));
  const detect = async (address: string): Promise<DetectedToken> => cache.get(canonical(address));

  return {
    detect,
    warmUp: (addresses) => warmUp(detect, addresses),
    price(address, amount) {
      const checked = canonical(address);
      const atomicUnits = readAmount(amount);
      return async () => {
        const token = await cache.get(checked);
        return { [chain.network.id]: { amount: atomicUnits(token.decimals), asset: assetOf(token) } };
      };
    },
    stats: cache.stats,
    clear: (address) => cache.clear(address === undefined ? undefined : canonical(address)),
  };
}

function connectChain(options: TokenDetectorOptions): TokenChain {
  const network = getNetwork(options.network);
  const { name, id, family } = network;
  if (family !== "evm") throw new ConfigurationError(`${name} is not an EVM network.`);
  const urls = [options.rpcUrl ?? []].flat().map((url) => httpUrl(`An RPC URL of ${name}`, url));
  if (urls.length === 0) throw new ConfigurationError(`${name} has no RPC URL.`, { hint: "Pass rpcUrl." });
  const chainId = Number(id.split(":")[1]);
  const batchSize = wholeNumber("rpcBatchSize", options.rpcBatchSize ?? 50, 1, 1000);
  return { network, chainId, rpc: connectNodes({ urls, chainId, batchSize, onCall() {} }).rpc };
}

async function warmUp(detect: TokenDetector["detect"], addresses: readonly string[]): Promise<WarmUpResult> {
  if (!Array.isArray(addresses)) throw new ConfigurationError("warmUp needs a list of addresses.");
  const outcomes = await Promise.all(
    addresses.map((address: string) =>
      detect(address).catch((cause: unknown) => ({
        address,
        error:
          cause instanceof X402Error
            ? cause
            : new X402Error("INTERNAL_ERROR", "Detection failed.", { cause }),
      })),
    ),
  );
  return {
    detected: outcomes.filter((outcome) => "method" in outcome),
    failed: outcomes.filter((outcome) => "error" in outcome),
  };
}
