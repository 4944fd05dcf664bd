import * as z from "zod/mini";
import type { Landed } from "../ledger";
import { type Commitment, FINALITY_SLOTS } from "../slots";
import { encodeLanded, encodeMemos, encodeStatus } from "./encode-transaction";
import { invalidParams, type Methods, method, RpcError } from "./json-rpc";
import type { SvmNode } from "./node";
import {
  address,
  commitment,
  config,
  count,
  flag,
  inContext,
  readFields,
  signature,
  slotFor,
} from "./params";

const MAX_STATUSES = 256;
const MAX_SIGNATURES = 1000;
// A validator keeps the statuses of this many finalized slots at hand. Older ones take a search.
const RECENT_SLOTS = 300;

const statusConfig = config({ searchTransactionHistory: flag });

const transactionConfig = config({
  commitment,
  encoding: z.nullish(z.enum(["json", "base64"])),
  maxSupportedTransactionVersion: z.nullish(count),
});

const signaturesConfig = config({
  ...readFields,
  limit: z.nullish(count.check(z.gte(1), z.lte(MAX_SIGNATURES))),
  before: z.nullish(signature),
  until: z.nullish(signature),
});

function assertAtLeastConfirmed(level: Commitment): void {
  if (level === "processed") throw invalidParams("Method does not support commitment below `confirmed`");
}

function unsupportedVersion(version: number): RpcError {
  const advice = "Please try the request again with the following configuration parameter";
  return new RpcError(
    -32015,
    `Transaction version (${version}) is not supported by the requesting client. ${advice}: "maxSupportedTransactionVersion": ${version}`,
  );
}

function statusAt(head: number, { slot }: Landed): Commitment {
  return head - slot >= FINALITY_SLOTS ? "finalized" : "confirmed";
}

export function historyMethods({ slots, ledger }: SvmNode): Methods {
  return {
    getSignatureStatuses: method([z.array(signature), statusConfig], (signatures, options) => {
      if (signatures.length > MAX_STATUSES)
        throw invalidParams(`Too many inputs provided; max ${MAX_STATUSES}`);
      const head = slots.at();
      const oldest = options.searchTransactionHistory ? 0 : head - FINALITY_SLOTS - RECENT_SLOTS;
      const statuses = signatures.map((each) => {
        const landed = ledger.landed.get(each);
        if (!landed || landed.slot < oldest) return null;
        const { slot, err } = landed;
        const confirmationStatus = statusAt(head, landed);
        const confirmations = confirmationStatus === "finalized" ? null : head - slot;
        return { slot, confirmations, err, status: encodeStatus(err), confirmationStatus };
      });
      return inContext(head, statuses);
    }),

    getTransaction: method([signature, transactionConfig], (wanted, options) => {
      assertAtLeastConfirmed(options.commitment);
      const landed = ledger.landed.get(wanted);
      if (!landed || landed.slot > slots.at(options.commitment)) return null;
      const { version } = landed.transaction;
      const knowsVersions = typeof options.maxSupportedTransactionVersion === "number";
      if (version !== "legacy" && !knowsVersions) throw unsupportedVersion(version);
      return {
        ...encodeLanded(landed, options.encoding ?? "json"),
        version: knowsVersions ? version : undefined,
      };
    }),

    getSignaturesForAddress: method([address, signaturesConfig], (key, options) => {
      assertAtLeastConfirmed(options.commitment);
      const newest = slotFor(slots, options);
      const all = [...ledger.landed.values()];
      const position = (wanted: unknown): number => all.findIndex((each) => each.signature === wanted);
      return all
        .slice(
          position(options.until) + 1,
          options.before ? Math.max(position(options.before), 0) : undefined,
        )
        .filter(({ slot, keys }) => slot <= newest && keys.all.some((each) => each.equals(key)))
        .slice(-(options.limit ?? MAX_SIGNATURES))
        .reverse()
        .map((landed) => ({
          signature: landed.signature,
          slot: landed.slot,
          blockTime: landed.blockTime,
          err: landed.err,
          memo: encodeMemos(landed),
          confirmationStatus: statusAt(slots.at(), landed),
        }));
    }),
  };
}
