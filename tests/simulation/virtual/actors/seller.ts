import { type PaywallHooks, paywall } from "@tollway/server";
import type { Facts, PaidRequest } from "../facts";
import type { Program, Service } from "../model/service";
import type { SharedStore } from "../model/store";
import type { World } from "../model/world";
import { DEAR_HEADER, FACILITATOR_HOST, NETWORK, PAY_TO, PAYMENT_HEADER, ROUTES } from "../routes";
import { runHandler } from "./handler";

/** The real paywall, with a note taken of what goes in and out. */
export function startSeller(world: World, facts: Facts, store: SharedStore, service: Service): Program {
  const { clock, faults, random, settings, trace } = world;
  const { process } = service;
  const noteOf = (request: Request | undefined): PaidRequest | undefined =>
    (request as { note?: PaidRequest } | undefined)?.note;

  const hooks: PaywallHooks<Request> = {
    onAfterVerify({ request, payment: { id } }) {
      const note = noteOf(request);
      if (!note) return;
      note.isFirstRun = true;
      facts.byId.set(id, Object.assign(note.payment, { id }));
    },
    onBeforeSettle({ request }) {
      const note = noteOf(request);
      if (note) note.settlingFrom = clock.now;
    },
    onAfterSettle({ request }) {
      const note = noteOf(request);
      if (note) note.settledAt = clock.now;
      if (note && !note.answer) note.readyAt = clock.now;
    },
    async onUnresolved(entry) {
      trace.add(entry.id, `${process.name} calls onUnresolved: ${entry.state}`);
      const report = { at: clock.now, entry, hasReturned: false };
      facts.byId.get(entry.id)?.reports.push(report);
      if (faults.strike("onUnresolved failed", entry.id)) {
        await clock.sleep(random.spread(10, 3 * settings.leaseMs));
        throw new Error("The hook failed.");
      }
      report.hasReturned = true;
    },
    onError() {},
  };
  const pay = paywall({
    payTo: { [NETWORK]: PAY_TO },
    facilitator: { url: `https://${FACILITATOR_HOST}`, timeoutMs: settings.facilitatorTimeoutMs },
    store: store.connect(service),
    leaseMs: settings.leaseMs,
    recoveryMs: settings.recoveryMs,
    maxOwed: `$${settings.maxOwedCents / 100}`,
    maxUnpaidRuns: settings.maxUnpaidRuns,
    hooks,
  });

  const { maxTimeoutSeconds } = settings;
  const routesAt = (cents: number) =>
    new Map(
      ROUTES.map(({ name, settle, isMetered }) => [
        name,
        pay(
          isMetered
            ? { price: `$${(5 * cents) / 100}`, schemes: ["upto"], maxTimeoutSeconds }
            : { price: `$${cents / 100}`, settle, maxTimeoutSeconds },
          ({ payment, meter }, note: PaidRequest | undefined) => {
            const lease = store.logOf(payment.id).leases.findLast((held) => held.process === process);
            return runHandler(world, note as PaidRequest, meter, lease);
          },
        ),
      ]),
    );
  const [routes, dearRoutes] = [routesAt(1), routesAt(10)];

  return {
    async close() {
      const from = clock.now;
      await pay.close();
      facts.closings.push({ process, from, to: clock.now });
    },
    async serve(request, connection) {
      const { url, headers } = request;
      const isDear = headers.has(DEAR_HEADER);
      const route = (isDear ? dearRoutes : routes).get(url.split("/")[3] ?? "");
      if (!route) return new Response(null, { status: 404 });
      const payment = facts.byHeader.get(headers.get(PAYMENT_HEADER) ?? "");
      if (!payment) return route(request, undefined);

      const note: PaidRequest = {
        payment,
        url,
        connection,
        process,
        isNumbered: headers.has("payment-request-id"),
        isDear,
        arrivedAt: clock.now,
        readyAt: clock.now,
      };
      payment.requests.push(note);
      const response = await route(Object.assign(request, { note }), note);
      const saysNotCharged = response.headers.get("payment-outcome") === "not-charged";
      note.answer = { at: clock.now, status: response.status, saysNotCharged };
      return response;
    },
  };
}
