import { type Offer, X402Error } from "@tollway/core";
import { formatDollars } from "@tollway/keystore/internal";
import type { Grant } from "../grant";
import { makesUp } from "../ledger/abandoned";
import { createMeter } from "../metering/meter";
import type { Caller } from "../options";
import { dollarPrice } from "../pricing/dollar-price";
import { type HeaderList, sealHeaders } from "../reply";
import type { RequestContext } from "../request/context";
import type { Requester } from "./caller";

/** What was spent to let a request in. */
export interface Spent {
  via: Caller["via"];
  route: string;
  /** The list price, in millionths of a dollar. */
  price: bigint;
  headers: HeaderList;
  /** It is given back if the buyer leaves first. Never for quota, or hanging up would be a way round every limit. */
  endsWithBuyer?: boolean;
  /** Notes how the run ended, where that is limited. */
  countRun?(ending: "served" | "abandoned"): Promise<void>;
  /** The lowest status for which it is given back. Default 400. */
  failsFrom?: number;
  /** Resolves to the headers that then hold. */
  giveBack(): Promise<HeaderList>;
  /** The offer that the meter counts in. */
  offer?: Offer;
  /** On a metered route, gives back the part of the price that was not used. */
  refund?(part: bigint): Promise<HeaderList>;
}

/** A handler's permission to run with no payment. Like a payment, it is spent only if the handler succeeds. */
export function grantAllowance<Req>(
  { seller, incoming }: RequestContext<Req>,
  requester: Requester,
  spent: Spent,
): Grant {
  const { keys, key, address, endUser } = requester;
  const { via, route, price, offer, refund, failsFrom = 400 } = spent;
  let { endsWithBuyer } = spent;
  const metering = offer && createMeter(offer);
  let failed = false;
  let closed: Promise<HeaderList> | undefined;
  /** The status of a metered stream that has begun, and is charged for when it ends. */
  let streaming: number | undefined;
  // A buyer whose connection was closed for a shutdown must have its credits back before the store closes.
  let forget = endsWithBuyer
    ? seller.whileOpen(() => endsWithBuyer && incoming.hasGone() && end())
    : undefined;

  function charge(): bigint {
    const used =
      refund && offer && metering ? dollarPrice([{ ...offer, amount: metering.meter.used }]) : undefined;
    return used !== undefined && used < price ? used : price;
  }

  async function settle(isServed: boolean, status: number | undefined): Promise<HeaderList> {
    forget?.();
    if (refund || !isServed) metering?.close();
    const unused = isServed ? price - charge() : price;
    const charged = isServed ? price - unused : undefined;
    if (key) keys.note(key, { action: "request", route, detail: via, status, endUser }, charged);
    const ending = isServed
      ? makesUp(price - unused, price) && "served"
      : endsWithBuyer && incoming.hasGone() && "abandoned";
    // Side by side, so that the buyer's money never waits for the count.
    const [headers] = await Promise.all([giveBack(isServed, unused), ending && spent.countRun?.(ending)]);
    return headers;
  }

  async function giveBack(isServed: boolean, unused: bigint): Promise<HeaderList> {
    if (isServed && unused === 0n) return spent.headers;
    return (isServed && refund ? refund(unused) : spent.giveBack()).catch((cause: unknown) => {
      seller.run.report(via === "credits" && key ? unrefunded(key.id, unused, cause) : cause);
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
  const end = async (): Promise<void> => void (await close(streaming !== undefined, streaming));

  return {
    caller: { via, key, address },
    meter: metering?.meter,
    async commit({ status, headers, isComplete }) {
      const isServed = !failed && status < failsFrom && !(endsWithBuyer && incoming.hasGone());
      if (isServed && refund && !isComplete && !closed) {
        streaming = status;
        forget?.();
        forget = seller.whileOpen(end);
      }
      return { headers: sealHeaders(headers, streaming ? spent.headers : await close(isServed, status)) };
    },
    async tighten(settle) {
      if (settle === "before") endsWithBuyer = false;
      // What was spent has been given back.
      if (closed) throw new X402Error("INVALID_REQUEST", "The buyer hung up.");
      return undefined;
    },
    finish: end,
    drain: keys.flush,
    handlerFailed(unreported) {
      failed = true;
      if (unreported !== undefined) seller.run.report(unreported);
    },
    buyerLeft() {
      metering?.close();
      // The handler may never answer now.
      if (endsWithBuyer) void end();
    },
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
