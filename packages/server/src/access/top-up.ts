import { ConfigurationError, getNetwork, X402Error } from "@tollway/core";
import { assertDurable, assertKnownOptions } from "@tollway/core/internal/config";
import { isObject } from "@tollway/core/internal/data";
import { dollarsOf } from "@tollway/core/internal/money";
import { DOLLAR_DECIMALS, formatDollars, type KeyService, readDollars } from "@tollway/keystore/internal";
import { admit } from "../admit";
import { compileRoute } from "../config/compile-route";
import { OFFER_OPTIONS, type Route } from "../config/route";
import type { Answerer, Grant } from "../grant";
import type { PaymentInfo } from "../ledger/entry";
import type { TopUpOptions, TopUpResult } from "../options";
import { errorReply, jsonReply, type Reply, sendAgain } from "../reply";
import { jsonOrEmpty } from "../request/body-reader";
import { createContext, type RequestContext } from "../request/context";
import type { Seller } from "../seller";
import { readCallerDollars } from "./allowances";
import { needKeys, queryOf } from "./caller";

const OPTIONS: (keyof TopUpOptions<unknown>)[] = [
  ...OFFER_OPTIONS,
  "min",
  "max",
  "amount",
  "reply",
  "allowUnboundTransfers",
];

/** Sells credits. The payment settles first, and each later step can be repeated, so a resend finishes what was cut short. */
export function topUpRoute<Req extends object>(
  seller: Seller<Req>,
  options: TopUpOptions<Req>,
): Answerer<Req> {
  const keys = needKeys(seller, "pay.topUp()");
  assertKnownOptions("pay.topUp()", options, OPTIONS, { functions: ["reply"] });
  const { min = "$0.01", max = "$100", amount, reply, ...details } = options;
  const [least, most] = [readDollars("min", min), readDollars("max", max)];
  const usual = amount === undefined ? undefined : readDollars("amount", amount);
  const isInRange = (units: bigint): boolean => units >= least && units <= most;
  if (least === 0n || !isInRange(usual ?? least))
    throw new ConfigurationError("pay.topUp() needs a min above zero, and min ≤ amount ≤ max.");
  const routeAt = (units: bigint): Route<Req> =>
    compileRoute(
      {
        description: "Prepaid credits",
        ...details,
        price: `$${formatDollars(units)}`,
        settle: "before",
        coveredBy: [],
        extensions: [],
      },
      seller,
    );
  assertSafeNetworks(seller, keys, routeAt(least));

  async function askedAmount(context: RequestContext<Req>): Promise<bigint> {
    const text = await readAmount(context);
    const units = text === undefined ? usual : readCallerDollars("amount", text);
    if (units !== undefined && isInRange(units)) return units;
    const details = { min: formatDollars(least), max: formatDollars(most) };
    throw new X402Error("INVALID_REQUEST", `amount must be from $${details.min} to $${details.max}.`, {
      details,
    });
  }

  async function deliver(grant: Grant, payment: PaymentInfo, request: Req): Promise<Reply> {
    const { id, key } = {
      key: undefined,
      ...(grant.caller.key ?? (await keys.createCreditKey(payment.id, payment.payer))),
    };
    const units = creditFor(payment);
    const balance = await keys.credit(id, units, payment.id);
    const result: TopUpResult = { key, id, credited: formatDollars(units), balance: formatDollars(balance) };
    return jsonReply(200, reply ? await reply({ ...result, payment }, request) : result);
  }

  return async (incoming) => {
    // Priced only when needed, so that a change of range cannot strand a payment that is settled.
    const admission = await admit(
      seller,
      async () => [routeAt(await askedAmount(createContext(seller, incoming)))],
      incoming,
      { isTopUp: true },
    );
    if ("reply" in admission) return admission.reply;
    const { grant } = admission as { grant: Grant };
    const answer = await deliver(grant, grant.payment as PaymentInfo, incoming.native).catch(
      seller.run.report,
    );
    if (!answer) {
      await grant.finish(false);
      // With no receipt, since a buyer that sees one takes the answer as final.
      return errorReply(sendAgain("The credits are not confirmed yet."));
    }
    const verdict = await grant.commit({
      status: answer.status,
      headers: answer.headers,
      isComplete: true,
      isSecret: true,
    });
    return "reply" in verdict ? verdict.reply : { ...answer, ...verdict, finish: grant.finish };
  };
}

async function readAmount<Req>(context: RequestContext<Req>): Promise<string | undefined> {
  const inQuery = queryOf(context.incoming).get("amount");
  if (inQuery !== null) return inQuery;
  const body = await jsonOrEmpty(context);
  // A JSON number's shortest form is the one that was written.
  return isObject(body) && body.amount !== undefined ? String(body.amount) : undefined;
}

function creditFor(payment: PaymentInfo): bigint {
  const worth = dollarsOf(payment);
  if (!worth) throw new ConfigurationError("Credits were paid for in a token with no dollar value.");
  return (worth.units * 10n ** BigInt(DOLLAR_DECIMALS)) / 10n ** BigInt(worth.decimals);
}

function assertSafeNetworks<Req>(seller: Seller<Req>, keys: KeyService, { payees }: Route<Req>): void {
  const selling = [...payees.keys()];
  for (const network of selling)
    for (const store of [seller.store, keys.store]) assertDurable(store, "Credits", network);
  const isTest = (network: string): boolean => getNetwork(network).testnet;
  if (selling.some(isTest) && ![...selling, ...seller.payees.keys()].every(isTest)) {
    throw new ConfigurationError("Credits bought with test money would pay for what costs real money.", {
      hint: "Give pay.topUp() only mainnets, with networks: [...].",
    });
  }
}
