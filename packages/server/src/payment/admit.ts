import { ConfigurationError, decodePayment, type Payment } from "@tollway/core";
import { identifyPayment, isPrepaid, paymentHeaders, reasons, sameKind } from "@tollway/core/internal";
import { challengeReply, refusalReply } from "../challenge";
import type { Route } from "../config/route";
import type { Seller } from "../config/seller";
import type { PaymentInfo } from "../options";
import { priceVisit, type Terms } from "../pricing/terms";
import type { Reply } from "../reply";
import type { Incoming } from "../request/incoming";
import { createVisit, type Visit } from "../request/visit";
import { pointsAt } from "../schemes/scheme";
import { approveCharge, buyerGone, unsettledReply } from "./charge";
import { assertHeld, type Claim, takeClaim } from "./claim";
import { failureReply } from "./failure";
import { recover } from "./recover";
import { openSale, type Sale } from "./sale";
import { settleAccount } from "./settle";
import { verifyPayment } from "./verify";

/** Send a reply, run the handler under a sale, or just run it because an outer paywall holds the sale. */
export type Admission = { reply: Reply } | { sale: Sale } | { covered: PaymentInfo };

// A request may pass two paywalls, such as a table and the route's own.
const admitted = new WeakMap<object, PaymentInfo>();

/** The life of a payment, up to the handler: read, match, claim, verify. It never rejects. */
export async function admit<Req extends object>(
  seller: Seller<Req>,
  routes: readonly Route<Req>[],
  incoming: Incoming<Req>,
): Promise<Admission> {
  // Free, but answered here: a handler for every method must not run for it.
  if (incoming.method === "OPTIONS" && incoming.header("access-control-request-method")) {
    return { reply: { status: 204, headers: [] } };
  }
  try {
    const visit = createVisit(seller, incoming);
    const payment = readPayment(incoming);
    let priced: Promise<Terms<Req>> | undefined;
    const terms = (): Promise<Terms<Req>> => (priced ??= priceVisit(visit, routes));
    const outer = admitted.get(incoming.native);
    if (outer) return { covered: assertCovers(outer, await terms()) };

    const result = payment
      ? await receive(visit, terms, payment)
      : await challengeReply(visit, await terms());
    if ("status" in result) return { reply: result };
    admitted.set(incoming.native, result.payment);
    return { sale: result };
  } catch (error) {
    return { reply: failureReply(error, seller.run) };
  }
}

function readPayment(incoming: Incoming<unknown>): Payment | undefined {
  const header = paymentHeaders.map((name) => incoming.header(name)).find(Boolean);
  return header ? decodePayment(header) : undefined;
}

async function receive<Req>(
  visit: Visit<Req>,
  terms: Claim<Req>["terms"],
  sent: Payment,
): Promise<Reply | Sale> {
  // Identity comes before matching, so that a change of price cannot hide a payment that is under way.
  const named = sent.accepted ?? (await terms()).offers.find((offer) => pointsAt(sent, offer));
  const payment = { ...sent, network: named?.network ?? sent.network };
  const identity = named && identifyPayment(payment, named.asset);
  if (!identity) {
    const message = "The payment's scheme or network is not offered.";
    return refusalReply(visit, await terms(), payment, { reason: reasons.noMatchingOffer, message });
  }

  const claim = await takeClaim(visit, terms, payment, identity);
  let result: Reply | Sale | undefined;
  try {
    result = claim.folder.existing ? await recover(claim, claim.folder.existing) : await begin(claim);
    return result;
  } finally {
    // A sale or a stored response keeps the claim until it is finished.
    if (!result?.finish) {
      await claim.folder.tidy().catch(visit.seller.run.report);
      await claim.lease.release();
    }
  }
}

async function begin<Req>(claim: Claim<Req>): Promise<Reply | Sale> {
  const { seller, incoming } = claim.visit;
  const account = await verifyPayment(claim);
  const terms = await claim.terms();
  await assertHeld(claim);
  if ("reason" in account) {
    // Having no record proves that nothing was charged only if records outlive a restart.
    return refusalReply(claim.visit, terms, claim.payment, { ...account, isOnRecord: seller.store.durable });
  }
  if (incoming.hasGone()) throw buyerGone();
  const settle = isPrepaid(claim.payment.scheme) ? "before" : terms.route.settle;
  if (settle !== "before") return openSale(claim, account, { inBackground: settle === "background" });

  await approveCharge(claim, account);
  await account.save();
  await settleAccount(account, incoming.native);
  await assertHeld(claim);
  return (await unsettledReply(claim, account)) ?? openSale(claim, account);
}

function assertCovers<Req>(paid: PaymentInfo, { route, offers }: Terms<Req>): PaymentInfo {
  if (offers.some((offer) => sameKind(paid, offer) && paid.amount >= offer.amount)) return paid;
  throw new ConfigurationError(
    `Route "${route.name}" is behind another paywall whose price does not cover it.`,
    {
      hint: "Price each route in one place.",
    },
  );
}
