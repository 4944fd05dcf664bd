// Fake-timer libraries keep one list of timers for the whole program. Here each timer belongs to a process, which
// can be paused or killed without the others, and messages share the timers' queue.

/** One life of a buyer, seller or facilitator. A restart makes a new one. */
export class Process {
  crashedAt: number | undefined;
  pausedUntil = 0;
  readonly pauses: { from: number; to: number }[] = [];
  /** How its open connections learn of a crash. */
  readonly onCrash = new Set<() => void>();

  constructor(readonly name: string) {}
}

export interface Timer {
  at: number;
  order: number;
  owner: Process;
  /** `undefined` once it is cancelled. */
  task: (() => void) | undefined;
}

const EPOCH_MS = Date.UTC(2030, 0, 1);
// Every event takes this long, so that times alone tell which of two things came first.
const STEP_MS = 0.001;
const EVENTS_PER_TURN = 256;

/**
 * Runs one event at a time, and all the promise callbacks that follow from it. Whatever those do is done by
 * the event's owner, so processes must reach each other only through events.
 */
export class Clock {
  /** Milliseconds since the round began. */
  now = 0;
  /** The network, the stores and the chain, which never crash. */
  readonly outside = new Process("outside");
  current = this.outside;
  private readonly heap: Timer[] = [];
  private scheduled = 0;

  /** What `Date.now` gives. */
  date(): number {
    return EPOCH_MS + Math.floor(this.now);
  }

  fromDate(date: number): number {
    return date - EPOCH_MS;
  }

  after(ms: number, owner: Process, task: () => void): Timer {
    return this.push({ at: this.now + ms, order: 0, owner, task });
  }

  sleep(ms: number): Promise<void> {
    return new Promise((resolve) => this.after(ms, this.current, resolve));
  }

  /** Its events are dropped, so nothing that it was waiting for ever resolves. */
  crash(process: Process): void {
    process.crashedAt = this.now;
    for (const listener of process.onCrash) listener();
  }

  /** Runs events until `main` has resolved. */
  run<Result>(main: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      let isOver = false;
      let queued = 0;
      // Node empties the microtask queue between two immediates, even in one turn of its loop.
      const tick = (): void => {
        if (isOver) return;
        if (--queued <= 0) for (; queued < EVENTS_PER_TURN; queued++) setImmediate(tick);
        if (this.step()) return;
        isOver = true;
        reject(new Error("The simulation has nothing left to run, and has not finished."));
      };
      this.after(0, this.outside, () => {
        main()
          .finally(() => {
            isOver = true;
          })
          .then(resolve, reject);
      });
      setImmediate(tick);
    });
  }

  private step(): boolean {
    for (let timer = this.pop(); timer; timer = this.pop()) {
      const { owner, task } = timer;
      if (!task || owner.crashedAt !== undefined) continue;
      if (owner.pausedUntil > timer.at) {
        timer.at = owner.pausedUntil;
        this.push(timer);
        continue;
      }
      this.now = Math.max(timer.at, this.now + STEP_MS);
      this.current = owner;
      task();
      return true;
    }
    return false;
  }

  private push(timer: Timer): Timer {
    const { heap } = this;
    timer.order = this.scheduled++;
    let at = heap.length;
    for (; at > 0 && isBefore(timer, heap[(at - 1) >> 1] as Timer); at = (at - 1) >> 1)
      heap[at] = heap[(at - 1) >> 1] as Timer;
    heap[at] = timer;
    return timer;
  }

  private pop(): Timer | undefined {
    const { heap } = this;
    const first = heap[0];
    const last = heap.pop();
    if (!last || last === first) return first;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1] as Timer, heap[child] as Timer)) child++;
      if (isBefore(last, heap[child] as Timer)) break;
      heap[at] = heap[child] as Timer;
      at = child;
    }
    heap[at] = last;
    return first;
  }
}

function isBefore(a: Timer, b: Timer): boolean {
  return a.at < b.at || (a.at === b.at && a.order < b.order);
}
