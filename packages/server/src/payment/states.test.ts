import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { recordSchema } from "./record";
import {
  accepts,
  debtOf,
  isResolved,
  listedAs,
  mayHandOver,
  mayRunAgain,
  maySettle,
  maySettleUnasked,
  mustClose,
  mustReport,
  NEW_PAYMENT,
  needsResponse,
  outcomeOf,
  STATES,
  stateOf,
  TRANSITIONS,
  transition,
} from "./states";

const EXPIRES_AT = 300;
const EARLY = { now: 1, recoveryMs: 1000 };
const LATE = { now: 1001, recoveryMs: 1000 };

const receipt = (success, transaction) => ({ success, transaction, network: "eip155:1" });
const facts = {
  createdAt: 0,
  expiresAt: EXPIRES_AT,
  route: "GET /",
  payer: "payer",
  offer: { amount: "9" },
  submission: { paymentPayload: {}, paymentRequirements: { amount: "9" } },
  idempotencyKey: "key",
  request: "request",
};
const EVENTS = [
  ...["secret", undefined].map((identifier) => ({ type: "verified", facts: { ...facts, identifier } })),
  { type: "metered", amount: 4n },
  ...[true, false].map((isPartial) => ({ type: "streamEnded", isPartial })),
  ...[undefined, "stream", "secret"].map((unstored) => ({ type: "answered", unstored })),
  ...["", "0x1"].map((transaction) => ({ type: "pending", receipt: receipt(false, transaction) })),
  { type: "settled", receipt: receipt(true, "0x1") },
  { type: "refused", receipt: receipt(false, "") },
  ..."submitted servedFirst streamStarted storeFailed restarted left delivered closed reported"
    .split(" ")
    .map((type) => ({ type })),
];

const buyerOf = ({ request, identifier }, time = EARLY) => ({
  request,
  identifier,
  ...time,
  isRepeatable: false,
});
const repeating = (resend) => ({ ...resend, isRepeatable: true });
const permissions = (record, resend) => [
  maySettle(record, resend),
  mayHandOver(record, resend),
  mayRunAgain(record, resend),
  mayRunAgain(record, repeating(resend)),
];

/** The events that the paywall reports only after asking, or only while a handler runs. All others can come at any time. */
function canHappen({ record, past }, { type }) {
  if (type === "restarted") return mayRunAgain(record, buyerOf(record));
  if (type === "answered") return past.isRunning;
  if (type === "servedFirst") return past.isHeld && !record.receipt;
  if (type === "left") return past.isHeld;
  if (type === "closed") return mustClose(record, LATE);
  return type !== "reported" || mustReport(record);
}

/** What has happened, worked out from the events alone, so that the record can be checked against it. */
function after(past, { type }) {
  const is = (...types) => types.includes(type);
  const facts = {
    isRunning:
      is("verified", "restarted") || (past.isRunning && !is("answered", "servedFirst", "streamStarted")),
    isHeld: is("answered", "servedFirst") || (past.isHeld && !is("left", "delivered", "restarted")),
    isStreaming: is("streamStarted") || (past.isStreaming && !is("streamEnded")),
    isSent: past.isSent || is("submitted", "answered", "servedFirst", "streamStarted"),
    isCharged: past.isCharged || is("settled"),
    isRefused: past.isRefused || is("refused"),
    leftFirst: past.leftFirst || is("servedFirst", "streamStarted"),
    isDelivered: past.isDelivered || is("delivered", "streamStarted"),
    isClosed: past.isClosed || is("closed"),
  };
  return {
    ...Object.fromEntries(Object.entries(facts).map(([name, isSo]) => [name, Boolean(isSo)])),
    starts: past.starts + Number(is("verified", "restarted")),
    answers: past.answers + Number(is("left", "streamStarted")),
  };
}

function walk() {
  const past = { starts: 0, answers: 0 };
  const points = new Map([["", { record: NEW_PAYMENT, past, path: "new" }]]);
  const steps = [];
  for (const from of points.values()) {
    if (points.size > 50_000) throw new Error(`The walk does not end: ${from.path}`);
    for (const event of EVENTS) {
      if (!accepts(from.record, event) || !canHappen(from, event)) continue;
      const record = transition(from.record, event);
      const to = { record, past: after(from.past, event), path: `${from.path}, ${event.type}` };
      steps.push({ from, event, to, path: to.path });
      const key = JSON.stringify([Object.entries(record).sort(), to.past]);
      if (!points.has(key)) points.set(key, to);
    }
  }
  return { points: [...points.values()], steps };
}

const { points, steps } = walk();

/** Fails with the shortest run of events that breaks the rule, or if nothing meets the condition. */
function always(items, condition, rule) {
  const concerned = items.filter(condition);
  expect(concerned.length).toBeGreaterThan(0);
  expect(concerned.find((item) => !rule(item))?.path).toBeUndefined();
}
const all = () => true;

describe("the table", () => {
  test("has no entry that the walk does not reach, and takes each where it says", () => {
    const listed = Object.entries(TRANSITIONS).flatMap(([state, { moves, stays }]) =>
      [...Object.entries(moves), ...stays.map((type) => [type, state])].map((move) => `${state} ${move}`),
    );
    const taken = steps.map(
      ({ from, event, to }) => `${stateOf(from.record)} ${event.type},${stateOf(to.record)}`,
    );
    expect(new Set(taken)).toEqual(new Set(listed));
  });

  test("refuses every other event, and names it", () => {
    const isListed = ({ moves, stays }, { type }) => type in moves || stays.includes(type);
    const samples = new Map(
      points.map((point) => [`${stateOf(point.record)} ${point.past.isClosed}`, point]),
    );
    for (const { record } of samples.values())
      for (const event of EVENTS.filter((candidate) => !isListed(TRANSITIONS[stateOf(record)], candidate)))
        expect(() => transition(record, event)).toThrow(`"${event.type}" cannot happen`);
  });

  test("gives records that open again as the same state", () =>
    always(
      points,
      ({ past }) => past.isSent,
      ({ record }) => {
        const text = JSON.stringify(record);
        const opened = recordSchema.parse(JSON.parse(text));
        return stateOf(opened) === stateOf(record) && JSON.stringify(opened).length === text.length;
      },
    ));
});

describe("in every state that can be reached", () => {
  test("the outcome is what the facilitator said, and unknown until it has", () =>
    always(points, all, ({ record, past }) => {
      const said = past.isCharged ? "settled" : past.isRefused ? "refused" : "unknown";
      return outcomeOf(record) === (past.isSent ? said : "unsent") && !(past.isCharged && past.isRefused);
    }));

  test("a payment is not charged twice, nor after a refusal", () =>
    always(
      points,
      ({ past }) => past.isCharged || past.isRefused,
      ({ record }) =>
        !maySettle(record, buyerOf(record)) && !maySettleUnasked(record, LATE.now) && !record.submission,
    ));

  test("no content leaves unpaid, unless it counts as the payer's debt", () => {
    const isUnpaid = ({ past }) => !past.isCharged;
    always(points, isUnpaid, ({ record }) => !permissions(record, buyerOf(record)).slice(1).includes(true));
    always(
      points,
      isUnpaid,
      ({ record, past }) => !(past.isDelivered || past.answers) || debtOf(record) === "kept",
    );
    always(
      points,
      ({ past }) => past.isCharged && past.leftFirst,
      ({ record }) => debtOf(record) === "cleared",
    );
  });

  test("a buyer that keeps retrying learns the outcome, and if charged gets its content", () => {
    const isOpen = ({ past }) => past.isSent && !past.isClosed && !past.isRefused && !past.isStreaming;
    always(points, isOpen, ({ record, past }) => past.isCharged || maySettle(record, buyerOf(record)));
    always(
      points,
      isOpen,
      ({ record, past }) => needsResponse(record) === Boolean(!past.isDelivered || record.identifier),
    );
    always(
      points,
      (point) =>
        isOpen(point) && point.past.isCharged && (!point.past.isDelivered || point.record.identifier),
      ({ record }) => mayHandOver(record, buyerOf(record)) && mayRunAgain(record, repeating(buyerOf(record))),
    );
    always(
      points,
      ({ past }) => !past.isClosed && past.isCharged && past.answers < 2 && past.starts < 5,
      ({ record, past }) => {
        const mayBeLost = record.identifier && record.unstored && !record.partial;
        return mayRunAgain(record, buyerOf(record)) === Boolean(!past.isDelivered || mayBeLost);
      },
    );
  });

  test("one payment buys five starts and two answers at most", () =>
    always(points, all, ({ past }) => past.starts <= 5 && past.answers <= 2));

  test("a top-up that was delivered is repeated only in the time for recovery", () =>
    always(
      points,
      ({ past }) => past.isDelivered,
      ({ record }) => !mayRunAgain(record, repeating(buyerOf(record, LATE))),
    ));

  test("a failed handler, or a buyer that has left, is not charged behind its back", () => {
    always(
      points,
      ({ past }) => !past.isSent,
      ({ record }) => !maySettle(record, buyerOf(record)) && !maySettleUnasked(record, LATE.now),
    );
    always(
      points,
      ({ record, past }) => !past.leftFirst && !record.receipt?.transaction,
      ({ record }) => !maySettleUnasked(record, EXPIRES_AT),
    );
  });

  test("a record's first write, which may land after it has failed, charges nothing by itself", () =>
    always(
      steps,
      ({ from, to }) => !from.past.isSent && to.past.isSent,
      ({ to }) => !maySettleUnasked(to.record, EARLY.now),
    ));

  test("an unknown outcome is followed up once that cannot charge an unserved buyer", () =>
    always(
      points,
      ({ record, past }) => outcomeOf(record) === "unknown" && !past.isStreaming,
      ({ record, past }) =>
        maySettleUnasked(record, EXPIRES_AT + 1) &&
        maySettleUnasked(record, EARLY.now) === Boolean(past.leftFirst || record.receipt?.transaction),
    ));

  test("an onlooker gets nothing with another request or identifier, nor what was delivered with none", () => {
    always(points, all, ({ record }) =>
      [
        { request: "other" },
        { identifier: "guess" },
        { identifier: record.identifier ? undefined : "any" },
      ].every((change) => !permissions(record, { ...buyerOf(record), ...change }).includes(true)),
    );
    always(
      points,
      ({ record, past }) => past.isDelivered && !record.identifier,
      ({ record }) => !permissions(record, buyerOf(record)).slice(1).includes(true),
    );
  });

  test("the ledger says who was charged and who was served", () =>
    always(
      points,
      ({ past }) => past.isSent,
      ({ record, past }) => {
        if (past.isCharged) return listedAs(record) === (past.isDelivered ? "paid" : "undelivered");
        if (past.isRefused) return listedAs(record) === (past.leftFirst ? "unpaid" : "failed");
        return listedAs(record) === (past.leftFirst && !past.isClosed ? "owed" : "unknown");
      },
    ));

  test("the seller hears of every payment that stays unresolved, and of each change after that", () => {
    always(
      points,
      ({ record, past }) => past.isSent && (!isResolved(record) || record.reported),
      ({ record, past }) => {
        const ended = past.isStreaming
          ? transition(record, { type: "streamEnded", isPartial: true })
          : record;
        const closed = mustClose(ended, LATE) ? transition(ended, { type: "closed" }) : ended;
        const told = mustReport(closed) ? transition(closed, { type: "reported" }) : closed;
        return told.reported === listedAs(closed) && !mustReport(told);
      },
    );
    always(
      points,
      ({ record }) => isResolved(record) && !record.reported,
      ({ record }) => !mustClose(record, LATE) && !mustReport(record),
    );
  });

  test("no buyer gets both a refund and the content", () => {
    always(
      points,
      ({ record }) => mustReport(record) || record.reported,
      ({ record }) => !permissions(record, buyerOf(record)).includes(true) && !needsResponse(record),
    );
    always(
      steps,
      ({ from }) => from.past.isClosed,
      ({ from, to }) => to.record.closed && to.past.isDelivered === from.past.isDelivered,
    );
  });

  test("once its stored answer may have expired, a resend neither charges nor runs the handler", () =>
    always(points, all, ({ record }) => {
      const late = buyerOf(record, LATE);
      return !maySettle(record, late) && !mayRunAgain(record, late);
    }));

  test("a buyer has its whole time for recovery", () =>
    always(
      points,
      ({ past }) => !past.isRefused,
      ({ record }) => !mustClose(record, { now: 999, recoveryMs: 1000 }),
    ));

  test("the facilitator is asked for the metered amount, which is fixed before it can be asked", () => {
    always(
      points,
      ({ record }) => record.submission,
      ({ record }) => record.submission.paymentRequirements.amount === record.offer.amount,
    );
    always(
      steps,
      ({ event }) => event.type === "metered",
      ({ from, to }) => to.record.offer.amount === "4" && (!from.past.isSent || from.past.isStreaming),
    );
    always(
      points,
      ({ past }) => past.isStreaming,
      ({ record }) => !maySettle(record, buyerOf(record)) && !maySettleUnasked(record, LATE.now),
    );
    always(
      steps,
      ({ event }) => event.type === "streamStarted",
      ({ to }) => to.record.offer.amount === "0",
    );
  });
});

describe("docs/architecture.md", () => {
  const path = fileURLToPath(new URL("../../../../docs/architecture.md", import.meta.url));
  const page = readFileSync(path, "utf8");

  test("draws the table (`vitest -u` draws it again)", async () => {
    const lines = Object.entries(TRANSITIONS).flatMap(([state, { moves }]) => {
      const { allows } = STATES[state];
      const targets = [...new Set(Object.values(moves))];
      const eventsTo = (target) => Object.keys(moves).filter((type) => moves[type] === target);
      return [
        ...(allows.length > 0 ? [`${state}: ${state}<br>allows ${allows.join(", ")}`] : []),
        ...targets.map((target) => `${state} --> ${target}: ${eventsTo(target).join(", ")}`),
      ];
    });
    const diagram = ["stateDiagram-v2", "[*] --> new", ...lines].join("\n  ");
    expect(page).toContain("stateDiagram-v2");
    await expect(page.replace(/stateDiagram-v2[^`]*/, `${diagram}\n`)).toMatchFileSnapshot(path);
  });

  test("names the steps of servePayment", () => {
    const source = readFileSync(new URL("serve.ts", import.meta.url), "utf8");
    const named = (text, pattern) => [...text.matchAll(pattern)].map(([, number, name]) => number + name);
    const inCode = named(source, /\/\/ (\d)\. ([\w ]+)\./g);
    expect(inCode).toHaveLength(7);
    expect(named(page, /^(\d)\. \*\*([\w ]+)\.\*\*/gm)).toEqual(inCode);
  });
});
