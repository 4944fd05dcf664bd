import { NextRequest, NextResponse } from "next/server.js";
import { expect, onTestFinished, test, vi } from "vitest";
import { pagesAt, parseUrl } from "./pages/paths";
import { createTickets } from "./pages/ticket";
import { paywall } from "./paywall";

const rendering = vi.hoisted(() => ({ headers: new Headers() }));
vi.mock("next/headers.js", () => ({ headers: async () => rendering.headers }));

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
  ["/shop/a/b/", "/a/b"],
  ["/shop/fr/en/a/b", "/a/b"],
  ["/shop/fr/_next/data/id/en/a/b.json", "/a/b"],
])("%s stands for %s", (path, page) => {
  const nextConfig = { basePath: "/shop", i18n: { locales: ["en", "fr"], defaultLocale: "en" } };
  const request = new NextRequest(`http://localhost${path}`, { nextConfig });
  expect(pagesAt(parseUrl(request, request.url))).toContain(page);
});

test("with i18n, a path below assetPrefix stands for a page too", () => {
  vi.stubEnv("__NEXT_ASSET_PREFIX", "/assets");
  onTestFinished(() => void vi.unstubAllEnvs());
  const nextConfig = { i18n: { locales: ["en"], defaultLocale: "en" } };
  expect(pagesAt(new NextRequest("http://localhost/assets/a", { nextConfig }).nextUrl)).toContain("/a");
  expect(pagesAt(new NextRequest("http://localhost/assets/a").nextUrl)).toEqual(["/assets/a"]);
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

const secret = "a".repeat(32);
const QUOTA = { price: "$0.01", free: "100/day" };
const pass = (middleware, path, headers = {}) =>
  middleware(
    new NextRequest(`http://localhost${path}`, { headers: { "x-forwarded-for": "192.0.2.1", ...headers } }),
    { waitUntil() {} },
  );
const ticketIn = (response) => ({
  "x-tollway-visitor": response.headers.get("x-middleware-request-x-tollway-visitor") ?? "",
});

test("an argument or option that would do nothing is refused", async () => {
  const pay = paywall({ ...options, secret });
  const [handler, terms] = [() => new Response(), { schemes: ["upto"] }];
  for (const call of [
    () => pay("$0.10", terms),
    () => pay("$0.10", terms, handler),
    () => pay("$0.10", handler, terms),
    () => pay.apiRoute("$0.10", handler, terms),
    () => pay.routes({ "/a": "$1" }, terms),
    () => pay.routes({ "/a": "$1" }, undefined, terms),
    () => pay.key({}, handler, terms),
    () => pay.guardProps("/a"),
    () => pay.topUp({}, terms),
    () => pay.admin({}, terms),
    () => pay.status(terms),
  ])
    expect(call).toThrow(/would ignore|needs a function/);
  await expect(pay.visitor("/a")).rejects.toThrow("would ignore");
  await expect(pay.guard("/a", {}, terms)).rejects.toThrow("would ignore");
  for (const table of [Promise.resolve({ "/a": "$1" }), new Map([["/a", "$1"]])])
    expect(() => pay.routes(table)).toThrow("needs a table");
  expect(() => paywall(Promise.resolve(options))).toThrow("not a Promise");
  expect(() => paywall({ ...options, secret: Promise.resolve(secret) })).toThrow("32 to 1,024 characters");
});

test("a handler of the other router's kind is refused", async () => {
  const pay = paywall(options);
  await expect(pay("$1", () => new Response())({ headers: {} }, {})).rejects.toThrow("for route handlers");
  await expect(pay.apiRoute("$1", () => {})(new NextRequest("http://localhost"), {})).rejects.toThrow(
    "pages/api",
  );
});

test("a guard that could not work throws while the app is built", async () => {
  const getProps = () => ({ props: {} });
  expect(() => paywall(options).guardProps("/a", getProps)).toThrow("secret option");
  await expect(paywall(options).guard("/a")).rejects.toThrow("secret option");
  const pay = paywall({ ...options, secret });
  for (const page of [undefined, "a", "/a/*", "/a/:id", "/(shop)/a", "/@modal/a", "/(.)a"])
    await expect(pay.guard(page)).rejects.toThrow("needs the path of its page");
  // What getStaticProps is given, and what headers() gives under force-static.
  await expect(pay.guardProps("/a", getProps)({ params: {} })).rejects.toThrow("cannot be static");
  rendering.headers = new Headers();
  await expect(pay.guard("/a")).rejects.toThrow("cannot be static");
});

test.each([
  ["/a/x", "/a/[id]", { id: "x" }, "free"],
  ["/a/x/", "/a/x", undefined, "free"],
  ["/a/%c3%a9", "/a/[id]", { id: "é" }, "free"],
  ["/a/%c3%a9", "/a/[id]", { id: "%C3%A9" }, "free"],
  ["/a/x/y", "/a/[...rest]", { rest: ["x", "y"] }, "free"],
  ["/a", "/a/[[...rest]]", {}, "free"],
  ["/a/index", "/a/[[...rest]]", {}, "free"],
  ["/a/sample", "/a/[id]", { id: "sample" }, "free"],
  ["/caf%C3%A9", "/café", undefined, "free"],
  ["/a/x", "/a/[id]", { id: "y" }, "reached the guard"],
  ["/a/x/y", "/a/[id]", { id: "x/y" }, "reached the guard"],
  ["/a/x", "/a/[slug]", { id: "x" }, "no value for [slug]"],
  ["/a/sample", "/a/[id]", { id: "x" }, ";404"],
  ["/unlisted", "/unlisted", undefined, ";404"],
])("let in to %s, the guard of %s with %j says: %s", async (path, page, params, outcome) => {
  const pay = paywall({ ...options, secret, trustedProxies: true });
  rendering.headers = new Headers(
    ticketIn(await pass(pay.routes({ "/a/*": QUOTA, "/a/sample": false, "/café": false }), path)),
  );
  const said = pay.guard(page, Promise.resolve(params)).then(({ caller }) => caller.via, String);
  expect(await said).toContain(outcome);
});

test("a page that is listed as free has no visitor, and its ticket opens no priced page", async () => {
  const pay = paywall({ ...options, secret });
  const middleware = pay.routes({ "/a/*": "$1", "/a/sample": false });
  const ticket = ticketIn(await pass(middleware, "/a/sample"));
  rendering.headers = new Headers(ticket);
  expect(await pay.visitor()).toBeUndefined();
  expect((await pass(middleware, "/a/x", ticket)).status).toBe(402);
  expect((await pass(pay.routes({ "/a/*": "$1" }), "/a/sample", ticket)).status).toBe(402);
});

test("with no secret, a rewrite that Next requests anew is still sold only once", async () => {
  const own = ({ nextUrl }) =>
    nextUrl.pathname === "/alias" ? NextResponse.rewrite("http://localhost/a/x") : undefined;
  const middleware = paywall({ ...options, trustedProxies: true }).routes(
    { "/a/*": { ...QUOTA, free: "1/day" } },
    own,
  );
  const second = await pass(middleware, "/a/x", ticketIn(await pass(middleware, "/alias")));
  expect([second.status, second.headers.get("cache-control")]).toEqual([200, "private, no-store"]);
});

test.each([
  ["/assets/_next/data/id/a.json", 404],
  ["/_next/data/id/_next/data/id/a.json", 404],
  ["/%5Fnext/data/id/a.json", 404],
  ["/feed/(..)(..)a", 404],
  ["/%28.%29a/_next/static/b", 404],
  ["/a/[[...rest]]", 404],
  ["/%5Bsection%5D", 404],
  ["/b/[id]", 200],
  ["/b/index", 200],
  ["/_next/image?url=/a", 403],
  ["/_next/image?url=/b", 200],
  ["/assets/_next/static/chunks/app/(.)a/[id]/page.js", 200],
  ["/wiki/_next", 200],
  ["/wiki/Toll_(road)", 200],
])("middleware answers %s with %i", async (path, status) => {
  expect((await pass(paywall(options).routes({ "/a": "$1" }), path)).status).toBe(status);
});

test("guardProps closes a paid page to caches, whatever the page has set", async () => {
  const pay = paywall({ ...options, secret, trustedProxies: true });
  const req = { headers: ticketIn(await pass(pay.routes({ "/a": QUOTA }), "/a")) };
  const sent = new Map();
  const res = { setHeader: (name, value) => sent.set(name, value) };
  await pay.guardProps(
    "/a",
    () => res.setHeader("cdn-cache-control", "max-age=60") && { props: {} },
  )({ req, res });
  expect([sent.get("cache-control"), sent.get("cdn-cache-control")]).toEqual([
    "private, no-store",
    "no-store",
  ]);
});
