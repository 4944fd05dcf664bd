import type { Meter } from "@tollway/server";
import type { PaidRequest, Run } from "../facts";
import { STREAM_TYPE } from "../model/network";
import type { Lease } from "../model/store";
import type { World } from "../model/world";
import { CENT, END } from "../routes";

const FAILURE = new Error("The handler failed.");
const encoder = new TextEncoder();

/** The seller's own code. Each run's content is its own, so the checks can tell who got which. */
export async function runHandler(
  world: World,
  request: PaidRequest,
  meter: Meter,
  lease: Lease | undefined,
): Promise<Response> {
  const { clock, faults, random, settings, trace } = world;
  const { call, runs, nonce } = request.payment;
  const label = `${call.number}/${nonce.slice(2, 8)}/${runs.length + 1};`;
  const run: Run = { label, request, lease, startedAt: clock.now, hasSucceeded: false, used: [0n] };
  runs.push(run);
  request.run = run;
  trace.add(call.number, `${request.process.name} starts the handler, run ${label}`);

  const isSlow = faults.strike("handler slow", call.number);
  const minMs = call.habit === "always hangs up" ? 3000 : 0;
  await clock.sleep(minMs + (isSlow ? random.spread(500, 3 * settings.leaseMs) : random.between(5, 150)));
  // One that has been paid may take all of recoveryMs, and its buyer is then reported to the seller.
  if (
    call.route.settle !== "before" &&
    !request.payment.broadcastAt &&
    faults.strike("handler never answered", call.number)
  )
    await new Promise(() => {});
  if (call.route.isMetered && random.chance(0.9)) report(world, run, meter);
  run.returnedAt = clock.now;
  request.readyAt = clock.now;
  trace.add(call.number, `${request.process.name}'s handler answers, run ${label}`);

  if (faults.strike("handler threw", call.number)) throw FAILURE;
  if (call.handlerAlwaysFails || faults.strike("handler failed", call.number))
    return new Response(null, { status: 500 });
  run.hasSucceeded = true;
  if (!call.route.isStream)
    return faults.strike("answer compressed", call.number)
      ? inParts(world, [label, END])
      : new Response(label + END);
  return new Response(stream(world, run, meter), { headers: { "content-type": STREAM_TYPE } });
}

/** As compression leaves a finished answer: with no length, and a part at a time. */
function inParts({ clock, random }: World, parts: string[]): Response {
  const body = new ReadableStream({
    async pull(controller) {
      await clock.sleep(random.between(1, 50));
      const part = parts.shift();
      if (part) controller.enqueue(encoder.encode(part));
      else controller.close();
    },
  });
  return new Response(body, { headers: { "content-encoding": "model" } });
}

/** Keeps its own count, so that the charge is not checked against the meter's. */
function report({ random, trace }: World, run: Run, meter: Meter): boolean {
  const { payment } = run.request;
  const units = BigInt(Math.ceil(random.spread(0.1, 6) * Number(CENT)));
  const total = (run.used.at(-1) ?? 0n) + units;
  const isOpen = !meter.signal.aborted;
  const isInAdvance = random.chance(0.7);
  const fits = isInAdvance ? meter.tryAdd(units) : meter.add(units);
  if (fits) run.used.push(total);
  else if (isOpen && !isInAdvance) run.used.push(payment.amount);
  trace.add(payment.call.number, `run ${run.label} has used ${run.used.at(-1)}`);
  return fits;
}

function stream(world: World, run: Run, meter: Meter): ReadableStream<Uint8Array> {
  const { clock, faults, random, settings } = world;
  const { call } = run.request.payment;
  let chunksLeft = random.pick([1, 1, 2, 3]);
  const end = (): void => {
    run.streamEndedAt ??= clock.now;
  };
  return new ReadableStream(
    {
      start: (controller) => controller.enqueue(encoder.encode(run.label)),
      async pull(controller) {
        const isSlow = faults.strike("handler slow", call.number);
        await clock.sleep(isSlow ? random.spread(2000, 3 * settings.leaseMs) : random.between(5, 400));
        if (run.streamEndedAt !== undefined) return;
        if (faults.strike("handler's stream failed", call.number)) {
          end();
          return controller.error(FAILURE);
        }
        const fits = !call.route.isMetered || report(world, run, meter);
        if (fits && --chunksLeft > 0) return controller.enqueue(encoder.encode("more;"));
        end();
        controller.enqueue(encoder.encode(END));
        controller.close();
      },
      cancel: end,
    },
    { highWaterMark: 0 },
  );
}
