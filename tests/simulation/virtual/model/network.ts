import { END } from "../routes";
import type { Process } from "./clock";
import type { Service } from "./service";
import type { Topic } from "./trace";
import type { World } from "./world";

/** What the simulation knows of one request at its server. The product never sees it. */
export interface Connection {
  readonly sender: string;
  readonly topic: Topic;
  /** The network made this copy, and nobody reads its answer. */
  readonly isCopy: boolean;
  readonly sentAt: number;
  readonly requestBody: string | undefined;
  /** When the server was told that its client had gone. */
  closedAt?: number;
  /** As much of the answer's body as the server has written. */
  written: string;
  /** The server ended the body without an error. */
  isEnded?: boolean;
  /** When middleware dropped the stream, or its reader stopped. The paywall is not told. */
  stalledAt?: number;
}

export interface Host {
  instances: Service[];
  topicOf(url: string, body: string | undefined): Topic;
}

interface Message {
  url: string;
  method: string;
  headers: [string, string][];
  body: string | undefined;
}

interface Head {
  status: number;
  headers: [string, string][];
}

/** The client's end of a connection. These run in the client's process. */
interface Receiver {
  whole(head: Head, body: string): void;
  head(head: Head): void;
  chunk(bytes: Uint8Array): void;
  end(): void;
  fail(error: unknown): void;
}

export const STREAM_TYPE = "text/event-stream";

const RESET = new TypeError("fetch failed");
const decoder = new TextDecoder();

/** HTTP between the processes, behind a proxy that picks any instance for each request. */
export class Network {
  readonly hosts = new Map<string, Host>();

  constructor(private readonly world: World) {}

  readonly fetch = (input: string | URL, init: RequestInit = {}): Promise<Response> =>
    new Promise((resolve, reject) => {
      const { clock, faults, random, settings, trace } = this.world;
      const { signal } = init;
      signal?.throwIfAborted();
      const message = toMessage(input, init);
      const host = this.hosts.get(message.url.split("/", 3)[2] ?? "");
      if (!host) throw new Error(`The simulation has no host for ${message.url}.`);
      const topic = host.topicOf(message.url, message.body);
      const client = clock.current;
      let body: ReadableStreamDefaultController<Uint8Array> | undefined;
      let isOver = false;

      const finish = (): void => {
        isOver = true;
        timeout.task = undefined;
        client.onCrash.delete(hangUp);
        signal?.removeEventListener("abort", abort);
      };
      const hangUp = (): void => {
        finish();
        if (!faults.strike("hang-up not passed on", topic)) link.close();
      };
      const fail = (error: unknown): void => {
        trace.add(topic, `${client.name} loses its connection`);
        hangUp();
        if (body) body.error(error);
        else reject(error);
      };
      const abort = (): void => fail(signal?.reason);
      const respond = (head: Head, content: BodyInit | null): void => {
        trace.add(topic, `${client.name} gets ${head.status}`);
        timeout.task = undefined;
        resolve(Object.defineProperty(new Response(content, head), "url", { value: message.url }));
      };
      const timeout = clock.after(settings.gatewayTimeoutMs, client, () => {
        hangUp();
        respond({ status: 504, headers: [] }, null);
      });
      const receiver: Receiver = {
        whole(head, text) {
          finish();
          respond(head, text || null);
        },
        head(head) {
          const start = (controller: typeof body): void => {
            body = controller;
          };
          respond(head, new ReadableStream({ start, cancel: () => void (isOver || hangUp()) }));
        },
        chunk: (bytes) => body?.enqueue(bytes),
        end() {
          finish();
          body?.close();
        },
        fail,
      };

      trace.add(
        topic,
        `${client.name} sends ${message.method} ${message.url}`,
        describe(message, message.body),
      );
      const facts = { sender: client.name, topic, sentAt: clock.now, requestBody: message.body, written: "" };
      const link = new Link(
        this.world,
        { ...facts, isCopy: false },
        client,
        (step) => isOver || step(receiver),
      );
      client.onCrash.add(hangUp);
      signal?.addEventListener("abort", abort);
      if (faults.strike("request lost", topic)) link.lose();
      else link.open(random.pick(host.instances), message);
      if (faults.strike("request duplicated", topic)) {
        const copy = new Link(this.world, { ...facts, isCopy: true }, client, () => {});
        const lateMs = random.chance(0.6) ? 0 : random.spread(10, 2 * settings.leaseMs);
        clock.after(lateMs, clock.outside, () => copy.open(random.pick(host.instances), message));
      }
    });
}

/** Carries one request to a server, and its answer back. */
class Link {
  private aborter: AbortController | undefined;
  private server: Process | undefined;
  private reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  private lastArrival = 0;
  private isCut = false;

  constructor(
    private readonly world: World,
    private readonly connection: Connection,
    private readonly client: Process,
    private readonly receive: (step: (receiver: Receiver) => void) => void,
  ) {}

  open(service: Service, message: Message): void {
    const { clock } = this.world;
    clock.after(this.latency(), clock.outside, () => {
      const { process, program } = service;
      if (!program) return this.reset();
      this.server = process;
      process.onCrash.add(this.reset);
      clock.after(0, process, async () => {
        await this.serve(service, message);
        process.onCrash.delete(this.reset);
      });
    });
  }

  /** Tells the server that its client has gone. This can overtake the request. */
  close(): void {
    const { clock, trace } = this.world;
    clock.after(this.latency(), clock.outside, () =>
      clock.after(0, this.server ?? clock.outside, () => {
        if (this.connection.isEnded || this.connection.closedAt !== undefined) return;
        trace.add(this.connection.topic, `${this.server?.name ?? "the proxy"} sees the hang-up`);
        this.connection.closedAt = clock.now;
        this.aborter?.abort(RESET);
        this.reader?.cancel(RESET).catch(() => {});
      }),
    );
  }

  /** The client gets an error, or hears nothing until the proxy's time-out. */
  lose(): void {
    if (this.world.random.chance(0.7)) this.reset();
    this.isCut = true;
  }

  /** Made on first use, since most requests never need one and it is slow to make. */
  private signal(): AbortSignal {
    this.aborter ??= new AbortController();
    if (this.connection.closedAt !== undefined) this.aborter.abort(RESET);
    return this.aborter.signal;
  }

  private readonly reset = (): void => {
    this.send((receiver) => receiver.fail(RESET));
    this.isCut = true;
  };

  private async serve({ name, program }: Service, { url, ...init }: Message): Promise<void> {
    const { faults, trace } = this.world;
    const { connection } = this;
    const { topic } = connection;
    trace.add(topic, `${name} gets ${connection.isCopy ? "a copy of " : ""}${connection.sender}'s request`);
    // A signal that is passed to the constructor is held weakly, so garbage collection could change the run.
    const request = Object.defineProperty(new Request(url, init), "signal", {
      get: () => this.signal(),
    });
    // What a runtime answers when a handler throws.
    const response = await program
      ?.serve?.(request, connection)
      .catch(() => new Response(null, { status: 500 }));
    if (!response) return;
    const head = { status: response.status, headers: [...response.headers] };
    const isStream = response.headers.get("content-type") === STREAM_TYPE;
    if (!isStream) {
      connection.written = await response.text();
      connection.isEnded = true;
    }
    trace.add(topic, `${name} answers ${head.status}`, describe(head, connection.written));
    if (isStream && faults.strike("answer dropped by middleware", topic)) {
      Object.assign(connection, { isEnded: true, stalledAt: this.world.clock.now });
      return this.send((receiver) => receiver.whole({ status: 504, headers: [] }, ""));
    }
    if (faults.strike("answer lost", topic)) this.lose();
    if (!isStream) return this.send((receiver) => receiver.whole(head, connection.written));
    this.send((receiver) => receiver.head(head));
    if (response.body) await this.pipe(name, response.body.getReader());
    else this.send((receiver) => receiver.end());
  }

  private async pipe(name: string, reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
    const { faults, random, trace } = this.world;
    const { connection } = this;
    if (connection.closedAt !== undefined) return reader.cancel(RESET).catch(() => {});
    this.reader = reader;
    for (;;) {
      const result = await reader.read().catch(() => undefined);
      if (connection.closedAt !== undefined) return;
      trace.add(
        connection.topic,
        `${name}'s stream ${result ? (result.done ? "ends" : "goes on") : "fails"}`,
      );
      if (!result) return this.reset();
      if (result.done) break;
      connection.written += decoder.decode(result.value);
      if (!connection.written.endsWith(END) && faults.strike("reader stalled", connection.topic)) {
        Object.assign(connection, { isEnded: true, stalledAt: this.world.clock.now });
        return this.reset();
      }
      if (!this.isCut && faults.strike("body broken off", connection.topic)) {
        this.reset();
        if (random.chance(0.8)) this.close();
      }
      this.send((receiver) => receiver.chunk(result.value));
    }
    connection.isEnded = true;
    this.send((receiver) => receiver.end());
  }

  /** What is sent on one connection arrives in order. Messages on different ones overtake each other. */
  private send(step: (receiver: Receiver) => void): void {
    const { clock } = this.world;
    if (this.isCut || this.connection.isCopy) return;
    this.lastArrival = Math.max(this.lastArrival + 0.01, clock.now + this.latency());
    clock.after(this.lastArrival - clock.now, this.client, () => this.receive(step));
  }

  private latency(): number {
    const { faults, random, settings } = this.world;
    return faults.strike("message delayed", this.connection.topic)
      ? random.spread(100, 2 * settings.leaseMs)
      : random.between(1, 20);
  }
}

function toMessage(input: string | URL, { method = "GET", headers, body }: RequestInit): Message {
  return {
    url: String(input),
    method,
    headers: [...(headers instanceof Headers ? headers : new Headers(headers))],
    body: typeof body === "string" ? body : body ? decoder.decode(body as Uint8Array) : undefined,
  };
}

function describe({ headers }: Pick<Head, "headers">, body = ""): string {
  let text = "";
  for (const [name, value] of headers) text += `${name}: ${value}\n`;
  return `${text}\n${body}`;
}
