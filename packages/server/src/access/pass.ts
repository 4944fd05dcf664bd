import { X402Error } from "@tollway/core";
import { formatDollars } from "@tollway/keystore/internal";
import type { Caller } from "../options";
import type { Sale } from "../payment/sale";
import { type HeaderList, sealHeaders } from "../reply";
import type { Visit } from "../request/visit";
import type { Identity } from "./caller";

/** What was spent to let a request in. */
export interface Spent {
  via: Caller["via"];
  route: string;
  /** The list price, in millionths of a dollar. */
  price: bigint;
  headers: HeaderList;
  /** It is given back if the buyer leaves first. Never for quota, or hanging up would be a way round every limit. */
  endsWithBuyer?: boolean;
  /** The lowest status for which it is given back. Default 400. */
  failsFrom?: number;
  /** Resolves to the headers that then hold. */
  giveBack(): Promise<HeaderList>;
}

/** A handler's permission to run with no payment. Like a payment, it is spent only if the handler succeeds. */
export function openPass<Req>({ seller, incoming }: Visit<Req>, identity: Identity, spent: Spent): Sale {
  const { desk, key, address, endUser } = identity;
  const { via, route, price, endsWithBuyer, failsFrom = 400 } = spent;
  let failed = false;
  let closed: Promise<HeaderList> | undefined;

  async function settle(isServed: boolean, status: number | undefined): Promise<HeaderList> {
    if (key)
      desk.note(
        key,
        { action: "request", route, detail: via, status, endUser },
        isServed ? price : undefined,
      );
    if (isServed) return spent.headers;
    return spent.giveBack().catch((cause: unknown) => {
      seller.run.report(via === "credits" && key ? unrefunded(key.id, price, cause) : cause);
      return spent.headers;
    });
  }
  async function close(isServed: boolean, status?: number): Promise<HeaderList> {
    if (!closed) {
      closed = settle(isServed, status);
      await seller.track(closed.then(() => {}));
    }
    return closed;
  }

  return {
    caller: { via, key, address },
    async commit({ status, headers }) {
      const isServed = !failed && status < failsFrom && !(endsWithBuyer && incoming.hasGone());
      return { headers: sealHeaders(headers, await close(isServed, status)) };
    },
    finish: async () => void (await close(false)),
    handlerFailed(unreported) {
      failed = true;
      if (unreported !== undefined) seller.run.report(unreported);
    },
    // The handler may never answer now.
    buyerLeft: () => void (endsWithBuyer && close(false)),
  };
}

/** The store cannot keep the record, so the error carries what the seller needs to make it good. */
function unrefunded(id: string, price: bigint, cause: unknown): X402Error {
  const amount = formatDollars(price);
  return new X402Error("STORE_UNAVAILABLE", `A refund of $${amount} to ${id} could not be confirmed.`, {
    details: { id, amount },
    cause,
  });
}
