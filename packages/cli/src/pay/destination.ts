import { constants, existsSync } from "node:fs";
import { open, rm } from "node:fs/promises";
import { isatty } from "node:tty";
import { abortable } from "@tollway/core/internal/time";
import { cannotWrite } from "../output/new-file";
import { writeOut } from "../output/print";
import { printable, printableText } from "../output/printable";

export interface Destination {
  isTerminal: boolean;
  /** Resolves to false once the reader has gone. */
  write(data: string | Uint8Array): Promise<boolean>;
  close(): Promise<void>;
}

/** Opened before paying, to learn that it can be written, but emptied only once there is a response. */
export async function openDestination(path: string | undefined): Promise<Destination> {
  if (path === undefined || path === "-")
    return { isTerminal: process.stdout.isTTY === true, write: writeOut, close: async () => {} };
  const failed = (error: unknown): Promise<never> => Promise.reject(cannotWrite(path, error));
  const isNew = !existsSync(path);
  const file = await open(path, constants.O_WRONLY | constants.O_CREAT).catch(failed);
  let isUsed = false;
  return {
    isTerminal: isatty(file.fd),
    async write(data) {
      try {
        if (!isUsed && (await file.stat()).isFile()) await file.truncate();
        isUsed = true;
        await file.appendFile(data);
        return true;
      } catch (error) {
        return (error as NodeJS.ErrnoException).code === "EPIPE" ? false : failed(error);
      }
    },
    async close() {
      await file.close();
      if (isNew && !isUsed) await rm(path, { force: true });
    },
  };
}

/** Bytes go unchanged to a file or a pipe. A terminal would obey some of them, so it gets text. */
export async function deliver(
  response: Response,
  to: Destination,
  withHead: boolean,
  signal: AbortSignal,
): Promise<void> {
  const { status, statusText, headers, body } = response;
  const head = [`HTTP/1.1 ${status} ${statusText}`, ...[...headers].map((pair) => pair.join(": ")), "", ""];
  const decoder = to.isTerminal ? new TextDecoder() : undefined;
  const reader = body?.getReader();
  // A reader that has stalled must not outlast a signal or the time limit.
  const write = (data: string | Uint8Array): Promise<boolean> => abortable(to.write(data), signal);
  try {
    let isOpen = await write(withHead ? head.map(printable).join("\r\n") : "");
    while (isOpen && reader) {
      const { done, value } = await abortable(reader.read(), signal);
      const data = decoder ? printableText(decoder.decode(value, { stream: !done })) : value;
      isOpen = (data === undefined || (await write(data))) && !done;
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
}
