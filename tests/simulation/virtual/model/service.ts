import { Process } from "./clock";
import type { Connection } from "./network";
import type { World } from "./world";

export interface Program {
  serve?(request: Request, connection: Connection): Promise<Response>;
  close?(): Promise<void>;
}

/** A program under a supervisor, which starts it again after a crash. */
export class Service {
  process!: Process;
  /** `undefined` while it is down. */
  program: Program | undefined;

  constructor(
    private readonly world: World,
    readonly name: string,
    private readonly boot: (service: Service) => Program,
  ) {
    this.start(0);
  }

  crash(): void {
    const { clock, random, trace } = this.world;
    if (!this.program) return;
    trace.add(undefined, `${this.name} is killed`);
    this.program = undefined;
    clock.crash(this.process);
    this.start(random.spread(50, 5000));
  }

  /** As on a deploy: it exits as soon as `close` resolves. */
  shutDown(): void {
    const { clock } = this.world;
    const { process, program } = this;
    clock.after(0, process, async () => {
      await program?.close?.();
      clock.after(0, clock.outside, () => process === this.process && this.crash());
    });
  }

  /** Often for longer than a lease. */
  pause(): void {
    const { clock, random, trace, settings } = this.world;
    const ms = Math.round(settings.leaseMs * random.between(0.3, 2));
    trace.add(undefined, `${this.name} is paused for ${ms} ms`);
    this.process.pausedUntil = Math.max(this.process.pausedUntil, clock.now + ms);
    this.process.pauses.push({ from: clock.now, to: clock.now + ms });
  }

  private start(afterMs: number): void {
    this.process = new Process(this.name);
    this.world.clock.after(afterMs, this.process, () => {
      this.world.trace.add(undefined, `${this.name} starts`);
      this.program = this.boot(this);
    });
  }
}
