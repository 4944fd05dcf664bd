import { createHash, randomBytes } from "node:crypto";
import { accessSync, constants, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import type { SignedPayment } from "@tollway/client";
import { quote, uintSchema } from "@tollway/core/internal/data";
import * as z from "zod/mini";
import type { HttpRequest } from "../input/request";
import { asText, mistake } from "../input/setting";
import { readJsonFile } from "../input/sources";
import type { Environment } from "../input/variables";
import { findLeftOpen, likeliestLeftOpen, startHeartbeat } from "./heartbeat";

/** Where one request's payment waits, from before it is sent until its content has arrived. */
export interface SavedPayments {
  folder: string;
  /** The file of a payment that an earlier run of this request left open. */
  earlier: string | undefined;
  /** Reads that payment, and makes it this run's. */
  resume(path: string): SignedPayment;
  save(payment: SignedPayment): void;
  /** Leaves this run's payment for a later one. Returns its file, if it could be saved. */
  keep(): string | undefined;
  discard(): void;
}

const fileSchema = z.object({
  version: z.literal(1),
  payment: z.looseObject({
    origin: z.string(),
    headers: z.record(z.string(), z.string().check(z.regex(/^[!-~]+$/))),
    scheme: z.string(),
    network: z.string(),
    asset: z.string(),
    payTo: z.string(),
    amount: uintSchema,
  }),
});

export async function openSavedPayments(
  env: Environment,
  { method, url, body }: HttpRequest,
  isResend: boolean,
): Promise<SavedPayments> {
  const folder = openFolder(env);
  // Headers are left out: a new timestamp in one does not make it another purchase.
  const request = createHash("sha256")
    .update(`${method} ${url}\n`)
    .update(body ?? "")
    .digest("hex")
    .slice(0, 32);
  const stem = join(folder, `${request}-${randomBytes(6).toString("hex")}`);
  const sending = `${stem}.sending-${process.pid}.json`;
  let own: string | undefined;
  let stopHeartbeat: (() => void) | undefined;
  const list = (): string[] =>
    readdirSync(folder)
      .filter((name) => name.startsWith(request) && name.endsWith(".json"))
      .map((name) => join(folder, name));
  // Sending one payment twice is safe, so a resend need not know whether its run is still at work.
  const earlier = isResend ? likeliestLeftOpen(list()) : await findLeftOpen(list);

  return {
    folder,
    earlier,
    resume(path) {
      const file = fileSchema.safeParse(readJsonFile(path));
      if (!file.success) {
        const field = quote(file.error.issues[0]?.path.join("."));
        throw mistake(
          { where: `${field} in ${path}` },
          "is not as Tollway saved it",
          "Restore the file, or delete it to give the payment up.",
        );
      }
      own = path;
      return file.data.payment;
    },
    save(payment) {
      const { origin, pathname } = new URL(url);
      const record = { version: 1, request: `${method} ${origin}${pathname}`, savedAt: new Date(), payment };
      writeFileSync(`${stem}.tmp`, `${JSON.stringify(record, null, 2)}\n`, { mode: 0o600, flush: true });
      renameSync(`${stem}.tmp`, sending);
      stopHeartbeat ??= startHeartbeat(sending);
      own = sending;
    },
    keep() {
      stopHeartbeat?.();
      if (own !== sending) return own;
      try {
        renameSync(sending, `${stem}.json`);
        own = `${stem}.json`;
      } catch {
        // Under its old name it counts as left open now that its heartbeat has stopped.
      }
      return own;
    },
    discard() {
      stopHeartbeat?.();
      if (own) rmSync(own, { force: true });
      own = undefined;
    },
  };
}

function openFolder(env: Environment): string {
  const setting = env.get("TOLLWAY_BUYER_STATE_DIR");
  const state = process.env.XDG_STATE_HOME || join(homedir(), ".local", "state");
  const folder = setting ? resolve(asText(setting).replace(/^~(?=[\\/])/, homedir)) : join(state, "tollway");
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.R_OK | constants.W_OK);
    return folder;
  } catch (error) {
    throw mistake(
      { where: quote(folder, 300) },
      `cannot hold saved payments (${(error as NodeJS.ErrnoException).code})`,
      "Set TOLLWAY_BUYER_STATE_DIR to a folder that you can write to.",
    );
  }
}
