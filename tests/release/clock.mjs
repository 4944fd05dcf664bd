const RealDate = Date;

/** Every recording starts here: mid-morning, so that no window of a day ends during one. */
export const START = RealDate.parse("2026-01-15T09:00:00Z");

/** Stops `Date` at a time, until `restore`. Timers go on running. */
export function stopClock(time) {
  const clock = {
    time,
    restore() {
      globalThis.Date = RealDate;
    },
  };
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args, kind) => Reflect.construct(target, args.length > 0 ? args : [clock.time], kind),
    get: (target, name) => (name === "now" ? () => clock.time : target[name]),
  });
  return clock;
}
