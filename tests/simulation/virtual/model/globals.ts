import { createHash } from "node:crypto";
import type { Clock, Timer } from "./clock";
import type { Network } from "./network";
import type { Random } from "./random";
import type { World } from "./world";

/** What `setTimeout` returns, with the methods that Node's has. */
class Timeout {
  timer: Timer | undefined;
  ref(): this {
    return this;
  }
  unref(): this {
    return this;
  }
}

let clock: Clock;
let random: Random;
let fetch: Network["fetch"];
let isInstalled = false;

/**
 * Puts every global whose result a seed would not decide under this round's control. They are replaced once and
 * never put back, since each change would make V8 throw its optimised code away.
 */
export function controlGlobals(world: World, network: Network): void {
  ({ clock, random } = world);
  fetch = network.fetch;
  if (!isInstalled) install();
  isInstalled = true;
}

function replace(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
}

function install(): void {
  function start(repeats: boolean, task: (...args: unknown[]) => void, ms = 0, ...args: unknown[]): Timeout {
    const timeout = new Timeout();
    const arm = (): void => {
      timeout.timer = clock.after(Math.max(ms, 1), clock.current, () => {
        if (repeats) arm();
        task(...args);
      });
    };
    arm();
    return timeout;
  }
  function clear(timeout: Timeout | undefined): void {
    if (timeout?.timer) timeout.timer.task = undefined;
  }

  replace(globalThis, "setTimeout", start.bind(undefined, false));
  replace(globalThis, "setInterval", start.bind(undefined, true));
  replace(globalThis, "clearTimeout", clear);
  replace(globalThis, "clearInterval", clear);
  replace(AbortSignal, "timeout", (ms: number) => {
    const controller = new AbortController();
    start(false, () => controller.abort(new DOMException("The operation timed out.", "TimeoutError")), ms);
    return controller.signal;
  });
  replace(
    globalThis,
    "Date",
    class extends Date {
      constructor(...args: unknown[]) {
        super(...((args.length > 0 ? args : [clock.date()]) as [number]));
      }
      static override now = (): number => clock.date();
    },
  );
  replace(performance, "now", () => clock.now);
  replace(Math, "random", () => random.next());
  replace(crypto, "getRandomValues", (array: ArrayBufferView) => {
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    for (let at = 0; at < bytes.length; at++) bytes[at] = random.next() * 256;
    return array;
  });
  replace(crypto, "randomUUID", () => [8, 4, 4, 4, 12].map((length) => random.hex(length)).join("-"));
  // The real one answers from a thread pool, in its own time.
  replace(crypto.subtle, "digest", async (algorithm: string, bytes: Uint8Array) => {
    return new Uint8Array(createHash(algorithm).update(bytes).digest()).buffer;
  });
  replace(globalThis, "fetch", (input: string | URL, init?: RequestInit) => fetch(input, init));
  // Faults make many errors, and their stacks are costly.
  replace(Error, "stackTraceLimit", 2);
}
