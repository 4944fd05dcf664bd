import { ConfigurationError, decodePayment, type Offer, type Payment } from "@tollway/core";
import { identifyPayment, isPrepaid } from "@tollway/core/internal/schemes";
import { paymentHeaders, reasons, sameKind } from "@tollway/core/internal/wire";
import { type Access, openAccess } from "../access/access";
import { challengeReply, fitUrl, refusalReply } from "../challenge";
import { checkoutFile, checkoutReply, holdRedirect } from "../checkout";
import type { Route } from "../config/route";
import type { Seller } from "../config/seller";
import { openReturning, type Returning } from "../extensions/returning";
import { dollarPrice } from "../pricing/dollar-price";
import { listPrice, payableTerms } from "../pricing/terms";
import { notChargedHeader, type Reply, withHeaders } from "../reply";
import type { Incoming } from "../request/incoming";
import { createVisit, type Visit } from "../request/visit";
import { pointsAt } from "../schemes/scheme";
import { fillStencil } from "../stencil";
import { approveCharge, buyerGone, unsettledReply } from "./charge";
import { assertHeld, type Claim, takeClaim } from "./claim";
import { failureReply } from "./failure";
import { recover } from "./recover";
import { openSale, type Sale } from "./sale";
import { settleAccount } from "./settle";
import { verifyPayment } from "./verify";

/** Send a reply, run the handler under a sale, or just run it because an outer paywall holds the sale. */
export type Admission = { reply: Reply } | { sale: Sale } | { covered: Admitted };

export type Admitted = Pick<Sale, "payment" | "caller" | "meter">;

/** `listed` is its price, if no payment let the request in. */
type Outer = Admitted & { listed: readonly Offer[]; isMetered: boolean };

type Routes<Req> = readonly Route<Req>[] | (() => Promise<Route<Req>[]>);

interface WaysIn<Req> {
  access: Access;
  returning: Returning<Req>;
}

// A request may pass two paywalls, such as a table and the route's own.
const admitted = new WeakMap<object, Outer>();

/** What an adapter puts on the request. What is missing must not hide an outer paywall's. */
export function handlerFields({ caller, payment, meter }: Admitted): Admitted {
  return { caller, ...(payment && { payment }), ...(meter && { meter }) };
}

/** Free, but answered here: a handler for every method must not run for it. */
export function preflightReply({ method, header }: Incoming<unknown>): Reply | undefined {
  return method === "OPTIONS" && header("access-control-request-method")
    ? { status: 204, headers: [] }
    : undefined;
}

/**
 * The challenge, if it is all that `admit` could answer with and takes no waiting. Most requests
 * to a priced route are unpaid, and this spares them the gate's promises and the body's copy.
 */
export function challengeAtOnce<Req extends object>(
  seller: Seller<Req>,
  route: Route<Req>,
  incoming: Incoming<Req>,
): Reply | undefined {
  if (seller.keys || route.free || seller.checkout || incoming.method === "OPTIONS") return undefined;
  if (route.extensions.some(({ seller: part }) => part?.admit) || admitted.has(incoming.native))
    return undefined;
  if (paymentHeaders.some((name) => incoming.header(name))) return undefined;
  try {
    return fillStencil(route, seller.gateway.version(), fitUrl(seller.urlOf(incoming)));
  } catch {
    // `admit` meets the same fault, and has an answer for it.
    return undefined;
  }
}

/** The gate, and the life of a payment up to the handler: read, match, claim, verify. It never rejects. */
export async function admit<Req extends object>(
  seller: Seller<Req>,
  routes: Routes<Req>,
  incoming: Incoming<Req>,
  { isTopUp = false } = {},
): Promise<Admission> {
  try {
    const free = preflightReply(incoming) ?? checkoutFile(seller.checkout, incoming);
    if (free) return { reply: free };
    const visit = createVisit(seller, incoming);
    const payment = readPayment(incoming);
    const listed = once(async () => listPrice(visit, typeof routes === "function" ? await routes() : routes));
    const terms = once(async () => payableTerms(visit, await listed()));
    const outer = admitted.get(incoming.native);
    if (outer && isTopUp) throw pricedTwice("pay.topUp()");
    if (outer) return { covered: await assertCovers(outer, outer.payment ? terms : listed) };

    const known = typeof routes === "function" ? [] : routes;
    const access = await openAccess(
      visit,
      listed,
      known.some(({ free }) => free),
    );
    const returning = openReturning(visit, known, listed);
    const outcome = payment
      ? await receive(visit, terms, payment, { access, returning }, isTopUp)
      : await unpaid(visit, terms, { access, returning });
    const result = holdRedirect(visit, outcome);
    if ("status" in result) return { reply: result };
    const isMetered = known.some((route) => route.isMetered);
    admitted.set(incoming.native, {
      payment: result.payment,
      caller: result.caller,
      meter: result.meter,
      listed: result.payment ? [] : (await listed()).offers,
      isMetered,
    });
    return { sale: result };
  } catch (error) {
    return { reply: failureReply(error, seller.run) };
  }
}

function once<Result>(task: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => (result ??= task());
}

async function unpaid<Req>(
  visit: Visit<Req>,
  terms: Claim<Req>["terms"],
  { access, returning }: WaysIn<Req>,
): Promise<Reply | Sale> {
  const returned = await returning.admit();
  if (returned) return (await access.limitPayer(returned.caller.wallet ?? "")) ?? returned;
  const outcome = await access.withoutPayment(false);
  if (!Array.isArray(outcome)) return outcome;
  const challenge = withHeaders(await challengeReply(visit, await terms()), outcome);
  return checkoutReply(visit, await terms(), challenge);
}

function readPayment(incoming: Incoming<unknown>): Payment | undefined {
  const header = paymentHeaders.map((name) => incoming.header(name)).find(Boolean);
  return header ? decodePayment(header) : undefined;
}

async function receive<Req>(
  visit: Visit<Req>,
  terms: Claim<Req>["terms"],
  sent: Payment,
  { access, returning }: WaysIn<Req>,
  isRepeatable: boolean,
): Promise<Reply | Sale> {
  // Identity comes before matching, so that a change of price cannot hide a payment that is under way.
  const named = sent.accepted ?? (await terms()).offers.find((offer) => pointsAt(sent, offer));
  const payment = { ...sent, network: named?.network ?? sent.network };
  const identity = named && identifyPayment(payment, named.asset);
  if (!identity) {
    const message = "The payment's scheme or network is not offered.";
    return refusalReply(visit, await terms(), payment, { reason: reasons.noMatchingOffer, message });
  }

  const claim = await takeClaim(
    visit,
    { terms, notePaid: (account) => returning.notePaid(payment, account) },
    payment,
    identity,
  );
  let result: Reply | Sale | undefined;
  try {
    result = claim.folder.existing
      ? await recover(claim, claim.folder.existing, isRepeatable)
      : await begin(claim, access);
    return "status" in result || !result.payment ? result : access.paid(result);
  } finally {
    // A paid sale or a stored response keeps the claim until it is finished.
    if (!result || !("status" in result ? result.finish : result.payment)) {
      await claim.folder.tidy().catch(visit.seller.run.report);
      await claim.lease.release();
    }
  }
}

async function begin<Req>(claim: Claim<Req>, access: Access): Promise<Reply | Sale> {
  const { seller, incoming } = claim.visit;
  // A direct transfer has moved already, so it is used whatever else would have served.
  const isUnspent = !isPrepaid(claim.payment.scheme);
  const otherwise = isUnspent ? await access.withoutPayment(true) : [];
  if (!Array.isArray(otherwise)) return otherwise;

  const account = await verifyPayment(claim);
  const terms = await claim.terms();
  await assertHeld(claim);
  if ("reason" in account) {
    // Having no record proves that nothing was charged only if records outlive a restart.
    return refusalReply(claim.visit, terms, claim.payment, { ...account, isOnRecord: seller.store.durable });
  }
  if (incoming.hasGone()) throw buyerGone();
  const limited = isUnspent ? await access.limitPayer(account.record.payer) : undefined;
  if (limited) return withHeaders(limited, seller.store.durable ? notChargedHeader : []);
  const settle = isUnspent ? terms.route.settle : "before";
  if (settle !== "before") return openSale(claim, account, { inBackground: settle === "background" });

  await approveCharge(claim, account);
  await account.save();
  await settleAccount(account, incoming.native);
  await assertHeld(claim);
  return (await unsettledReply(claim, account)) ?? openSale(claim, account);
}

async function assertCovers<Req>(outer: Outer, terms: Claim<Req>["terms"]): Promise<Admitted> {
  const { payment: paid, caller, meter, listed } = outer;
  const price = dollarPrice(listed) ?? 0n;
  const { route, offers } = await terms();
  // An extension's wallet stands as one that has paid the outer price.
  const paidAs = paid ? [paid] : caller.via === "extension" ? listed : undefined;
  const isCovered = paidAs
    ? paidAs.every((given) => offers.some((offer) => sameKind(given, offer) && given.amount >= offer.amount))
    : (route.coveredBy.some((way) => way === caller.via) ||
        (caller.via === "free" && route.free !== undefined)) &&
      price >= (dollarPrice(offers) ?? price + 1n);
  // A metered price may come to nothing.
  if (!isCovered || (outer.isMetered && !route.isMetered)) throw pricedTwice(route.name);
  return { payment: paid, caller, meter };
}

function pricedTwice(name: string): ConfigurationError {
  return new ConfigurationError(`Route "${name}" is behind another paywall whose price does not cover it.`, {
    hint: "Price each route in one place.",
  });
}
