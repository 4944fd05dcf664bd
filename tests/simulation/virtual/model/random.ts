import { createHash } from "node:crypto";

/** The only source of chance in a round. */
export class Random {
  private readonly state: Int32Array;

  constructor(seed: string) {
    const bytes = createHash("sha256").update(seed).digest();
    this.state = Int32Array.from([0, 4, 8, 12], (at) => bytes.readInt32LE(at));
  }

  /** From 0 up to 1, by the sfc32 generator. */
  next(): number {
    const { state } = this;
    const [a, b, c, counter] = [state[0] ?? 0, state[1] ?? 0, state[2] ?? 0, state[3] ?? 0];
    const result = (a + b + counter) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    state[3] = counter + 1;
    return (result >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  between(least: number, most: number): number {
    return least + this.next() * (most - least);
  }

  /** Each order of magnitude is as likely as the next, so that short races and long waits both come up. */
  spread(least: number, most: number): number {
    return least * (most / least) ** this.next();
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.next() * items.length)] as Item;
  }

  hex(length: number): string {
    let text = "";
    while (text.length < length) text += (2 ** 24 + Math.floor(this.next() * 2 ** 24)).toString(16).slice(1);
    return text.slice(0, length);
  }
}
