import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeRecordings } from "./recordings";
import { openPayer, openService } from "./scenarios/command.mjs";
import { signedRequest } from "./scenarios/evm.mjs";
import { openTerminal } from "./terminal.mjs";

// These run what `pnpm build` made.

const requestId = (url: string) => createHash("sha256").update(`GET ${url}\n`).digest("hex").slice(0, 32);

describeRecordings("command", ({ open, notes: { counted, url: oldUrl, sent, file } }) => {
  test("pay --resend finds the saved payment, sends it, and removes its file", async () => {
    const { url, received, pay, folder } = await openPayer(await open(), { isDown: false });
    // The seller's port is new, and the file's name and text both follow from it.
    const [name, text] = [
      file.name.replace(requestId(oldUrl), requestId(url)),
      file.text.replaceAll(new URL(oldUrl).origin, new URL(url).origin),
    ];
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, name), text);
    expect(await pay("--resend")).toMatchObject({ code: 0 });
    expect([received, readdirSync(folder)]).toEqual([sent, []]);
  });

  test("a seller at its limit can settle the payment that the release counted, and no other", async () => {
    const { post } = await openService(await open());
    expect((await post("/settle", await signedRequest("another"))).status).toBe(429);
    expect(await (await post("/settle", counted)).json()).toMatchObject({ success: true });
  });
});

describeRecordings("ledger", ({ open, notes: { entries } }) => {
  test("tollway payments lists every payment", async () => {
    const world = await open();
    const { stdout } = await openTerminal(world).run("payments", "list", "--json", ...world.backend.flags);
    expect(JSON.parse(stdout).payments).toMatchObject(entries);
  });
});
