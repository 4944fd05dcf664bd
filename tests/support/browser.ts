import { chromium } from "playwright-core";
import { afterAll, beforeEach, expect, onTestFinished } from "vitest";
import { findChromium } from "./browser-path";

const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** One Chromium for the calling file, whose tests are skipped without it. */
export function useBrowser() {
  const executablePath = findChromium();
  let browser;
  beforeEach(async ({ skip }) => {
    if (!executablePath) skip();
    browser ??= await chromium.launch({ executablePath, args: FLAGS });
  });
  afterAll(() => browser?.close());

  /** A tab with a fresh profile. The test fails if it asks anyone but `servers` for anything, or a script throws. */
  return async function openTab(servers, options = {}) {
    const context = await browser.newContext({ viewport: { width: 1100, height: 760 }, ...options });
    context.setDefaultTimeout(20_000);
    const origins = servers.map((url) => new URL(url).origin);
    const [strays, violations] = [[], []];
    // Only watched: intercepting requests would make Playwright answer CORS preflights itself.
    context.on("request", (request) => {
      const { protocol, origin } = new URL(request.url());
      if (!["data:", "blob:"].includes(protocol) && !origins.includes(origin)) strays.push(request.url());
    });
    context.on("weberror", (error) => strays.push(error.error()));
    await context.exposeFunction("noteViolation", (directive) => violations.push(directive));
    await context.addInitScript(() =>
      addEventListener("securitypolicyviolation", (event) => window.noteViolation(event.effectiveDirective)),
    );
    onTestFinished(async () => {
      await context.close();
      expect(strays).toEqual([]);
    });
    return Object.assign(await context.newPage(), { violations });
  };
}

/** Set SCREENSHOTS to a folder to see what the tests see. */
export async function screenshot(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
}
