import { setImmediate as nextTurn } from "node:timers/promises";
import { expect } from "vitest";
import { EVENTS } from "./stack-goods";

// Those that the paywall sets, and those that differ from one answer to the next.
const OWN_HEADER = /^(cache-control|access-control-expose-headers|payment-response|x-ratelimit-.*|date)$/;
const FRAMING = ["content-length", "transfer-encoding"];

/** What a buyer must get whether or not there is a paywall. */
export function essence({ status, headers, body }) {
  const kept = [...headers].filter(([name]) => !OWN_HEADER.test(name) && !FRAMING.includes(name));
  const fields = kept.map(
    ([name, value]) => `${name}: ${name === "set-cookie" ? value.split("=")[0] : value}`,
  );
  return { status, fields, body: body.toString("latin1") };
}

export async function expectBooks(shop, { charged, ledger, runs }) {
  const books = { ledger: await shop.ledger(), charged: await shop.charged(), runs: shop.runs() };
  expect({ ...books, errors: shop.errors }).toEqual({ charged, ledger, runs, errors: [] });
}

/** Sends a payment, and hangs up while the request is held at `stage`. */
export async function leaveAt(shop, stage, path, headers, how = "leave") {
  const pause = shop.pause(stage);
  const call = shop.start(path, { headers });
  await pause.reached;
  call[how]();
  await shop.seenOff();
  pause.resume();
  // A request that was held ahead of the paywall has yet to take its lease.
  await nextTurn();
}

/** Reads an event stream, whose first event must come while the handler is still at work. */
export async function readLive(shop, path, init) {
  const pause = shop.pause("body");
  const call = shop.start(path, init);
  expect(String((await call.read(EVENTS[0].length)).body)).toBe(EVENTS[0]);
  pause.resume();
  return call.read();
}
