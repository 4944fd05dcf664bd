import { NextRequest } from "next/server.js";
import { expect, onTestFinished, test, vi } from "vitest";
import { pagesAt, parseUrl } from "./pages/paths";
import { createTickets } from "./pages/ticket";
import { paywall } from "./paywall";

const supported = { kinds: [{ x402Version: 2, scheme: "exact", network: "eip155:84532" }] };
const options = {
  payTo: { "base-sepolia": `0x${"12".repeat(20)}` },
  facilitator: { url: "http://127.0.0.1:9", supported },
};

test("mistakes in options and tables are named", () => {
  expect(() => paywall(undefined)).toThrow("needs an object of options");
  expect(() => paywall({ ...options, secrt: "a" })).toThrow('no option "secrt"');
  expect(() => paywall({ ...options, secret: "short" })).toThrow("32 to 1,024 characters");
  const { routes } = paywall(options);
  expect(() => routes(undefined)).toThrow("needs a table");
  expect(() => routes({ "GET /a": "$1", "/a": false })).toThrow("twice");
  expect(() => routes({ "POST /a": "$1" })).toThrow("the same for every method");
  expect(() => routes({ "/a": { price: "$1", schemes: ["upto"] } })).toThrow("no meter");
});

test("a handler can be called outside Next, and names the host that the buyer used", async () => {
  const handler = paywall(options)("$0.01", () => new Response("goods"));
  const response = await handler(
    new NextRequest("http://localhost:3000/a", { headers: { host: "shop.test" } }),
  );
  expect(response.status).toBe(402);
  expect((await response.json()).accepts[0].resource).toBe("http://shop.test/a");
});

test("a force-static route is refused", async () => {
  const { HeadersAdapter } = await import("next/dist/server/web/spec-extension/adapters/headers.js");
  const request = Object.defineProperty(new NextRequest("http://localhost/a"), "headers", {
    value: HeadersAdapter.seal(new Headers()),
  });
  const handler = paywall(options)({ price: "$0.01", free: "1/day" }, () => new Response("goods"));
  await expect(handler(request)).rejects.toThrow("cannot be static");
});

test.each([
  ["/shop/fr/a/b", "/a/b"],
  ["/fr/shop/fr/a/b", "/a/b"],
  ["/shop/a/b.rsc", "/a/b"],
  ["/shop/a/b.prefetch.rsc", "/a/b"],
  ["/shop/a/b.segments/a/__PAGE__.segment.rsc", "/a/b"],
  ["/shop/_next/data/id/fr/a/b.json", "/a/b"],
  ["/shop/index.rsc", "/"],
])("%s stands for %s", (path, page) => {
  const nextConfig = { basePath: "/shop", i18n: { locales: ["en", "fr"], defaultLocale: "en" } };
  const request = new NextRequest(`http://localhost${path}`, { nextConfig });
  expect(pagesAt(parseUrl(request, request.url))).toContain(page);
});

test("a ticket is good only as written, under its secret, for a minute", async () => {
  const tickets = createTickets("a".repeat(32));
  const visitor = { path: "/é", caller: { via: "payment" }, payment: { payer: "0x1", amount: 5n } };
  const ticket = await tickets.write(visitor);
  expect(await tickets.read(ticket)).toEqual(visitor);
  expect(await tickets.read(`A${ticket.slice(1)}`)).toBeUndefined();
  expect(await createTickets("b".repeat(32)).read(ticket)).toBeUndefined();
  await expect(createTickets(undefined).read(ticket)).rejects.toThrow("secret option");
  vi.setSystemTime(Date.now() + 61_000);
  onTestFinished(() => void vi.useRealTimers());
  expect(await tickets.read(ticket)).toBeUndefined();
});

test("a request that middleware has let in passes it again, but only to the same page", async () => {
  const secret = "a".repeat(32);
  const middleware = paywall({ ...options, secret }).routes({ "/paid/*": "$0.01" });
  const ticket = await createTickets(secret).write({ path: "/paid/a", caller: { via: "payment" } });
  async function statusAt(path, sent) {
    const request = new NextRequest(`http://localhost${path}`, { headers: { "x-tollway-visitor": sent } });
    return (await middleware(request, { waitUntil() {} })).status;
  }
  expect(await statusAt("/paid/a", ticket)).toBe(200);
  expect(await statusAt("/paid/b", ticket)).toBe(402);
  expect(await statusAt("/paid/a", "unsigned")).toBe(402);
});
