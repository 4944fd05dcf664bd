import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeChallenge, parseMoney, toAtomic } from "@tollway/core";
import * as forExpress from "@tollway/express";
import * as forFastify from "@tollway/fastify";
import * as forHono from "@tollway/hono";
import express5 from "express";
import express4 from "express4";
import fc from "fast-check";
import Fastify from "fastify";
import { Hono } from "hono";
import { describe, expect, test } from "vitest";
import { listenFastify, listenWeb } from "../support/adapters";
import { listen, raw } from "../support/http";
import { scratchFolder } from "../support/scratch";

// Each app is built twice. The one with no paywall says which handler the real router picks, and
// the one with a paywall must then ask for at least that handler's price.

const options = {
  payTo: { base: `0x${"1".repeat(40)}` },
  facilitator: {
    url: "http://127.0.0.1:1",
    supported: { kinds: [{ x402Version: 2, scheme: "exact", network: "base" }] },
  },
};

// Narrow routes first, as Express and Hono need.
const routes = [
  ["GET", "/weather", "$0.01"],
  ["POST", "/items/cheap", "$0.02"],
  ["POST", "/items/dear", "$9.00"],
  ["POST", "/items/:id", "$1.00"],
  ["GET", "/users/:id/report", "$0.03"],
  ["GET", "/api/health", false],
  ["GET", "/api/premium", "$5.00"],
  ["GET", "/api/*", "$0.05"],
  ["ALL", "/any", "$0.04"],
  ["GET", "/Mixed/café", "$0.06"],
  ["GET", "/free", undefined],
  ["POST", "/items", undefined],
];

const tableFor = (prefix) =>
  Object.fromEntries(
    routes
      .filter(([, , price]) => price !== undefined)
      .map(([method, path, price]) => [`${method} ${prefix}${path}`, price]),
  );

// The table goes on the root app (`outer`) or on the mounted one (`inner`).
const placements = {
  "no mount": { mount: "", outer: tableFor("") },
  "above a mount": { mount: "/v1", outer: tableFor("/v1") },
  "inside a mount, with relative keys": { mount: "/v1", inner: tableFor("") },
  "inside a mount, with whole keys": { mount: "/v1", inner: tableFor("/v1") },
  "inside two levels, with keys from the middle one": { mount: "/v1/shop", inner: tableFor("/shop") },
};

function expressApp(express, wildcard, routerOptions) {
  return ({ mount, outer, inner }) => {
    const pay = forExpress.paywall(options);
    const app = express().set("env", "test");
    const router = express.Router(routerOptions);
    if (outer) app.use(pay.routes(outer));
    if (inner) router.use(pay.routes(inner));
    routes.forEach(([method, path], index) => {
      router[method.toLowerCase()](encodeURI(path).replace("*", wildcard), (_req, res) =>
        res.set("x-route", index).end(),
      );
    });
    return listen(app.use(mount || "/", router));
  };
}

function honoApp(honoOptions) {
  return ({ mount, outer, inner }) => {
    const pay = forHono.paywall(options);
    const [app, sub] = [new Hono(honoOptions), new Hono(honoOptions)];
    if (outer) app.use(pay.routes(outer));
    if (inner) sub.use(pay.routes(inner));
    routes.forEach(
      ([method, path], index) =>
        void sub.on(method, path, (c) => c.body(null, 200, { "x-route": `${index}` })),
    );
    return listenWeb(app.route(mount || "/", sub).fetch);
  };
}

function fastifyApp(routerOptions) {
  return ({ mount, outer, inner }) => {
    const pay = forFastify.paywall(options);
    const app = Fastify({ routerOptions });
    const plugin = async (scope) => {
      routes.forEach(
        ([method, path], index) =>
          void scope[method.toLowerCase()](path, (_request, reply) => reply.header("x-route", index).send()),
      );
      if (inner) scope.register(pay.routes(inner));
    };
    app.register(plugin, { prefix: mount });
    // Registered last, and it still covers the whole app.
    if (outer) app.register(pay.routes(outer));
    return listenFastify(app);
  };
}

const routers = {
  "Express 5": expressApp(express5, "*rest"),
  "Express 5, strict": expressApp(express5, "*rest", { strict: true, caseSensitive: true }),
  "Express 4": expressApp(express4, "*"),
  Hono: honoApp(),
  "Hono, lax": honoApp({ strict: false }),
  Fastify: fastifyApp({}),
  "Fastify, lax": fastifyApp({
    caseSensitive: false,
    ignoreTrailingSlash: true,
    ignoreDuplicateSlashes: true,
    useSemicolonDelimiter: true,
  }),
};

const rarely = (usual, ...odd) =>
  fc.oneof({ weight: 7, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: fc.constantFrom(...odd) });
const percent = (letter) => Buffer.from(letter).toString("hex").replace(/../g, "%$&");

function spellings(word) {
  const letters = [...word].map((letter) =>
    fc.constantFrom(encodeURI(letter), encodeURI(letter.toUpperCase()), percent(letter)),
  );
  return fc.oneof(
    { weight: 4, arbitrary: fc.constant(encodeURI(word)) },
    { weight: 1, arbitrary: fc.tuple(...letters).map((all) => all.join("")) },
  );
}

const wildValues = fc.constantFrom(
  "7",
  "",
  ".",
  "..",
  "%2e%2e",
  "%2F",
  "a%2Fb",
  "%5C",
  "a\\b",
  "%",
  "%zz",
  "%ff",
  "%00",
  "%0A",
  "%25",
  ";",
  "a;b",
  "%3F",
  "%23",
  "a/b",
  "cheap",
  "CHEAP",
  "%63heap",
  "health",
  "Health",
  "health/",
  "%2570remium",
  "*",
  ":id",
);

function targetsFor(path) {
  const parts = path
    .split("/")
    .slice(1)
    .flatMap((segment) => [
      rarely("/", "//", "/./", "/x/../", "/%2e/", "\\", "%2F"),
      /^[:*]/.test(segment) ? wildValues : spellings(segment),
    ]);
  const ending = rarely(
    "",
    "/",
    "//",
    "/.",
    "?a=/free",
    "?",
    "#x",
    "#/../free",
    ";x",
    ";/free",
    "/;x",
    "%20",
    "%00",
  );
  return fc
    .tuple(rarely("", "http://shop.test", "HTTP://shop.test:80"), ...parts, ending)
    .map((all) => all.join(""));
}

const priceAsked = (text) => decodeChallenge(/payment-required: (\S+)/i.exec(text)[1]).offers[0].amount;
const atomic = (price) => toAtomic(parseMoney(price), 6);

describe.each(Object.entries(routers))("%s", (_name, build) => {
  test.each(Object.entries(placements))(
    "%s: no request reaches a priced handler for less than its price",
    async (_place, placement) => {
      const { mount } = placement;
      const [bare, gated] = [await build({ mount }), await build(placement)];
      const requests = fc
        .constantFrom(...routes)
        .chain(([method, path]) =>
          fc.tuple(
            rarely(method === "ALL" ? "PUT" : method, "HEAD", "OPTIONS", "GET", "POST", "DELETE"),
            targetsFor(mount + path),
          ),
        );
      let priced = 0;

      await fc.assert(
        fc.asyncProperty(requests, async ([method, target]) => {
          const [routed, answer] = await Promise.all([
            raw(bare.url, method, target),
            raw(gated.url, method, target),
          ]);
          const price = routes[/x-route: (\d+)/i.exec(routed.text)?.[1]]?.[2];
          if (!price) return;
          priced++;
          expect(answer.status).toBe(402);
          expect(priceAsked(answer.text)).toBeGreaterThanOrEqual(atomic(price));
        }),
        { numRuns: Number(process.env.RUNS ?? 400) },
      );
      expect(priced).toBeGreaterThan(40);

      for (const [method, path, price] of routes) {
        const answer = await raw(
          gated.url,
          method === "ALL" ? "PUT" : method,
          encodeURI(mount + path.replace(/:id|\*/, "7")),
        );
        expect(price ? priceAsked(answer.text) : answer.status).toBe(price ? atomic(price) : 200);
      }
    },
  );
});

test("no spelling gets a priced file out of express.static", async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, "paid"));
  writeFileSync(join(folder, "paid", "book.txt"), "SECRET");
  const table = { "GET /paid/*": "$1", "GET /paid/samples/*": false };
  const { url } = await listen(
    express5().set("env", "test").use(forExpress.paywall(options).routes(table), express5.static(folder)),
  );

  const examples = [
    "/paid/samples/../book.txt",
    "/paid/samples/..%2Fbook.txt",
    "/x/..%2Fpaid/book.txt",
    "/%70aid/book.txt",
  ].map((target) => [target]);
  await fc.assert(
    fc.asyncProperty(
      targetsFor("/paid/book.txt"),
      async (target) => !(await raw(url, "GET", target)).text.includes("SECRET"),
    ),
    { numRuns: 400, examples },
  );
});
