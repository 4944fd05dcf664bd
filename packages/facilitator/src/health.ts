import { type Chain, ConfigurationError, type SignerFunds, X402Error } from "@tollway/core";
import { networkName } from "@tollway/core/internal/networks";
import { DUE_SETTLEMENTS } from "./journal";
import type { Service } from "./service";

export interface Health {
  /** The store answers, and on every chain a node answers and a signer can pay. */
  ready: boolean;
  /** In words for the operator. A signer that is out of gas is listed even while another covers for it. */
  problems: string[];
  /** Payments that were broadcast and have no outcome yet, counted up to 10,000. */
  pending: number;
  signers: (SignerFunds & { network: string })[];
}

const MAX_PENDING_COUNT = 10_000;
const CACHE_MS = 2000;

/** Cached, so that whoever can reach `/ready` cannot use up the nodes' quota. */
export function cachedHealth(service: Service): () => Promise<Health> {
  let latest: Promise<Health> | undefined;
  let staleAt = 0;
  return () => {
    if (!latest || Date.now() >= staleAt) {
      staleAt = Number.POSITIVE_INFINITY;
      latest = readHealth(service).finally(() => {
        staleAt = Date.now() + CACHE_MS;
      });
    }
    return latest;
  };
}

export async function assertHealthy(service: Service): Promise<void> {
  const checks = [...service.chains.values()].map(async (chain) => {
    const found = await chain
      .findProblems?.(service.policy.assetsOn(chain.network))
      .catch((error: unknown) => [error]);
    return (found ?? []).map((error) => describe(chain, error));
  });
  const problems = new Set((await Promise.all(checks)).flat());
  const health = await readHealth(service);
  for (const problem of health.problems) {
    if (health.ready) service.run.report(new ConfigurationError(problem));
    else problems.add(problem);
  }
  if (problems.size > 0)
    throw new ConfigurationError(["The facilitator cannot start:", ...problems].join("\n- "));
}

async function readHealth({ store, chains }: Service): Promise<Health> {
  const health: Health = { ready: true, problems: [], pending: 0, signers: [] };
  const fail = (chain: Chain | undefined, error: unknown): void => {
    health.ready = false;
    health.problems.push(describe(chain, error));
  };

  async function readChain(chain: Chain): Promise<void> {
    const funds = (await chain.readFunds?.()) ?? [];
    health.signers.push(...funds.map((signer) => ({ ...signer, network: chain.network })));
    for (const { address } of funds.filter(({ canPay }) => !canPay)) {
      health.problems.push(
        `${networkName(chain.network)}: ${address} cannot pay for one payment. Send it the chain's own coin.`,
      );
    }
    if (funds.length > 0 && !funds.some(({ canPay }) => canPay)) health.ready = false;
  }

  async function readStore(): Promise<void> {
    health.pending = (await store.readIndex(DUE_SETTLEMENTS, { limit: MAX_PENDING_COUNT })).length;
  }

  await Promise.all([
    readStore().catch((error: unknown) => fail(undefined, error)),
    ...[...chains.values()].map((chain) => readChain(chain).catch((error: unknown) => fail(chain, error))),
  ]);
  return health;
}

function describe(chain: Chain | undefined, error: unknown): string {
  const message = error instanceof X402Error ? error.message : "The check failed.";
  return chain ? `${networkName(chain.network)}: ${message}` : message;
}
