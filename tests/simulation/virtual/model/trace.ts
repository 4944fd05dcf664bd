import { createHash } from "node:crypto";
import type { Clock } from "./clock";

/** A call's number, or a payment's id. What has no topic, such as a crash, concerns every call. */
export type Topic = number | string | undefined;

export interface Line {
  at: number;
  topic: Topic;
  text: string;
  /** The message or the value in full. */
  data: string;
}

const FLUSH_LENGTH = 32_768;

/** A digest of all that happens, with its time. */
export class Trace {
  readonly lines: Line[] = [];
  private readonly hash = createHash("sha256");
  private pending = "";

  constructor(
    private readonly clock: Clock,
    private readonly keepsLines: boolean,
  ) {}

  add(topic: Topic, text: string, data = ""): void {
    const at = this.clock.now;
    if (this.keepsLines) this.lines.push({ at, topic, text, data });
    this.pending += `${Math.round(at * 1000)} ${text} ${data}\n`;
    if (this.pending.length < FLUSH_LENGTH) return;
    this.hash.update(this.pending, "latin1");
    this.pending = "";
  }

  digest(): string {
    return this.hash.update(this.pending, "latin1").digest("hex");
  }
}
