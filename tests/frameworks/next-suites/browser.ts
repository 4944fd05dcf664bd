import { expect, test } from "vitest";
import { installEvmWallet } from "../../support/browser-wallets";
import { newBuyer, newVisitor } from "./buyer";

export function browserTests(evm, app, openTab) {
  async function buy(path) {
    const buyer = await newBuyer(evm, app);
    const page = await openTab([app.origin, app.elsewhere]);
    await installEvmWallet(page, evm, buyer.account);
    await page.goto(app.url(path));
    await page.getByRole("button", { name: "Pay with" }).click();
    return { ...buyer, page, frame: page.frameLocator("iframe") };
  }

  test("links spend no quota until they are clicked, and then spend it once", async () => {
    const headers = newVisitor();
    const page = await openTab([app.origin], { extraHTTPHeaders: headers });
    const paths = ["/api/quota", "/api/old-quota", "/notes/quota"];
    const prefetches = paths.map((path) =>
      page.waitForResponse((response) => response.url().includes(path) && response.status() !== 308),
    );
    await page.goto(app.url("/feed"));
    expect((await Promise.all(prefetches)).map((response) => response.status())).toEqual([402, 402, 402]);
    await page.getByRole("link", { name: "Handler" }).click();
    await page.waitForURL(app.url(paths[0]));
    expect(await page.evaluate(() => document.contentType)).toBe("image/gif");
    const statuses = await Promise.all(
      paths.map(async (path) => (await fetch(app.url(path), { headers })).status),
    );
    expect(statuses).toEqual([402, 200, 200]);
  });

  test("a page's redirect() to another origin arrives, and its link works once", async () => {
    const { page, spent, listed } = await buy("/notes/away");
    const link = page.getByRole("link", { name: "Continue" });
    const href = await link.getAttribute("href");
    expect((await fetch(href.replace("/away", "/x"))).status).toBe(402);
    await link.click();
    await page.waitForURL(`${app.elsewhere}/signed?token=1`);
    expect([await spent(), await listed(), (await fetch(href)).status]).toEqual([5, ["paid"], 402]);
  });

  test("so does one that comes after the page has begun", async () => {
    const { page, spent } = await buy("/notes/away-later");
    await page.waitForURL(`${app.elsewhere}/signed?token=1`);
    expect(await spent()).toBe(5);
  });

  test("router.refresh() leaves a bought page in place, and router.push() leads to the next checkout", async () => {
    const { page, frame, spent } = await buy("/notes/x");
    await frame.getByRole("button", { name: "Count 0" }).click();
    const reloading = page.waitForResponse((response) => response.url() === app.url("/notes/x"));
    await frame.getByRole("button", { name: "Refresh" }).click();
    await reloading;
    await frame.getByRole("button", { name: "Count 1" }).click();
    await frame.getByRole("button", { name: "Count 2" }).waitFor();
    await frame.getByText("GOODS by payment").waitFor();

    await frame.getByRole("button", { name: "Next note" }).click();
    await page.getByRole("button", { name: "Pay with" }).waitFor();
    expect([page.url(), await spent()]).toEqual([app.url("/notes/cheap"), 5]);
  });
}
