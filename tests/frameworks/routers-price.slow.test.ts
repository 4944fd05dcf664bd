import { decodeChallenge, parseMoney, toAtomic } from "@tollway/core";
import * as forExpress from "@tollway/express";
import * as forFastify from "@tollway/fastify";
import * as forHono from "@tollway/hono";
import * as forWeb from "@tollway/server";
import express5 from "express";
import express4 from "express4";
import fc from "fast-check";
import Fastify from "fastify";
import { Hono } from "hono";
import { LinearRouter } from "hono/router/linear-router";
import { PatternRouter } from "hono/router/pattern-router";
import { RegExpRouter } from "hono/router/reg-exp-router";
import { TrieRouter } from "hono/router/trie-router";
import { describe, expect, test } from "vitest";
import { listenFastify } from "../support/adapters";
import { listen, raw } from "../support/http";

// Each app is built twice. The one with no paywall says which handler the real router picks. The one with a
// paywall must ask exactly that handler's price for a plain path, and at least that for any other.

const options = {
  payTo: { base: `0x${"1".repeat(40)}` },
  facilitator: {
    url: "http://127.0.0.1:1",
    supported: { kinds: [{ x402Version: 2, scheme: "exact", network: "base" }] },
  },
};

// Narrow routes first. `path` is the route in every router that has no form of its own beside it.
const routes = [
  { price: "$0.02", path: "/" },
  { price: false, path: "/health" },
  { price: "$0.01", path: "/cheap" },
  { price: "$9", path: "/dear" },
  { price: "$0.03", path: "/slash/" },
  { price: "$0.04", path: "/café", v4: "/caf%C3%A9", v5: "/caf%C3%A9", plain: ["/caf%C3%A9"] },
  { price: "$5", path: "/items/top" },
  { price: "$0.05", path: "/items/:id", plain: ["/items/7", "/items/a@b"] },
  { price: "$0.06", path: "/users/:name", keys: ["/users/a@b"], plain: ["/users/a@b"] },
  { price: "$2", path: "/docs/paid" },
  {
    price: false,
    path: "/docs/*",
    v4: ["/docs", "/docs/*"],
    v5: "/docs{/*rest}",
    fastify: ["/docs", "/docs/*"],
    plain: ["/docs", "/docs/a", "/docs/a/b/"],
  },
  {
    price: "$0.07",
    path: "/report/:format?",
    v5: "/report{/:format}",
    keys: ["/report", "/report/:format"],
    plain: ["/report", "/report/csv"],
  },
  {
    price: "$0.08",
    v4: "/n/:id(7|8)",
    v5: /^\/n\/(?:7|8)$/,
    hono: "/n/:id{[78]}",
    fastify: "/n/:id(^(?:7|8)$)",
    keys: ["/n/7", "/n/8"],
  },
  { price: "$0.09", path: "/file/:name.txt", hono: "/file/:name{[a-z]+\\.txt}", keys: ["/file/a.txt"] },
  { price: "$0.10", path: ["/one", "/two"] },
  { price: "$0.11", path: "/:id/preview", plain: ["/7/preview"] },
  { price: "$1", path: "/*", v5: "/{*rest}", plain: ["/other", "/other/health", "/n/9"] },
].map((route) => {
  const keys = route.keys ?? [route.path].flat();
  return { ...route, keys, plain: route.plain ?? keys };
});

/** `before` goes in front of each key, and `beforeLast` in front of the catch-all's. */
const tableOf = (served, before, beforeLast) =>
  Object.fromEntries(
    served.flatMap(({ keys, price }) =>
      keys.map((key) => [
        key === "/*" ? `${beforeLast}/*` : `GET ${key === "/" ? before || key : before + key}`,
        price,
      ]),
    ),
  );

// `nest` is the app's mounts from the outside in, `sent` is what callers put there, and `keys` is how a key can
// include them. Callers also spell a mount's parameter like an entry.
const fixed = { nest: ["/api"], sent: ["/api"], keys: ["/api"] };
const tenant = { nest: ["/:tenant"], sent: ["/acme", "/health"], keys: ["/:tenant"] };
const nested = {
  nest: ["/t/:tenant", "/shop"],
  sent: ["/t/acme/shop", "/t/t/shop", "/t/docs/shop"],
  keys: ["/t/:tenant/shop", "/shop"],
};
const common = { "no mount": { nest: [], sent: [""], keys: [] }, fixed, tenant, nested };
const only = (nest, ...sent) => ({ nest: [nest], sent, keys: [] });

const expressMounts = {
  ...common,
  "sub-apps": { ...nested, isApp: true },
  "middleware beside the routes": { ...fixed, isBeside: true },
  "a final slash": { ...fixed, nest: ["/api/"] },
  array: only(["/api", "/v2/beta"], "/api", "/v2/beta"),
  "regular expression": only(/^\/[a-z]\d/, "/v1", "/w2"),
};

function expressApp(express, form, routerOptions) {
  return async ({ nest, isApp, isBeside }, table) => {
    const gate = table ? forExpress.paywall(options).routes(table) : (_req, _res, next) => next();
    const make = () => (isApp ? express() : express.Router(routerOptions));
    const inner = isBeside ? make().use(nest[0], gate) : make().use(gate);
    routes.forEach((route, index) => {
      const paths = [route[form] ?? route.path].flat();
      const beside = paths.map((path) =>
        typeof path === "string" ? nest[0] + path : new RegExp(`^${nest[0]}${path.source.slice(1)}`),
      );
      inner.get(isBeside ? beside : paths, (_req, res) => res.set("x-route", index).end());
    });
    const mounted = isBeside ? inner : nest.reduceRight((child, path) => make().use(path, child), inner);
    return overHttp(await listen(express().set("env", "test").use(mounted)));
  };
}

function honoApp(honoOptions, fits = () => true) {
  const build = async ({ nest, isBase, isBeside }, table) => {
    const gate = table ? forHono.paywall(options).routes(table) : (_c, next) => next();
    const root = new Hono(honoOptions());
    const inner = isBase || isBeside ? root.basePath(nest[0]) : new Hono();
    if (isBeside) root.use(`${nest[0]}/*`, gate);
    else inner.use(gate);
    routes.forEach((route, index) => {
      if (fits(route))
        inner.on("GET", [route.hono ?? route.path].flat(), (c) =>
          c.body(null, 200, { "x-route": `${index}` }),
        );
    });
    if (!isBase && !isBeside)
      root.route(
        "/",
        nest.reduceRight((child, path) => new Hono().route(path, child), inner),
      );
    return async (target) => {
      const { headers } = await root.request(`http://shop.test${target}`);
      return readAnswer((name) => headers.get(name));
    };
  };
  return Object.assign(build, { fits });
}

const honoMounts = {
  ...common,
  basePath: { ...tenant, isBase: true },
  "middleware beside the routes": { ...fixed, isBeside: true },
  "constrained parameter": { nest: ["/:v{v[0-9]+}"], sent: ["/v1"], keys: ["/:v"] },
};

function fastifyApp(routerOptions) {
  return async ({ nest }, table) => {
    const inner = async (scope) => {
      if (table) scope.register(forFastify.paywall(options).routes(table));
      routes.forEach((route, index) => {
        for (const path of [route.fastify ?? route.path].flat())
          scope.get(path, (_request, reply) => reply.header("x-route", index).send());
      });
    };
    const plugin = nest.reduceRight(
      (child, prefix) => async (scope) => void scope.register(child, { prefix }),
      inner,
    );
    return overHttp(await listenFastify(Fastify({ routerOptions }).register(plugin)));
  };
}

const fastifyMounts = {
  ...common,
  "a final slash": { ...fixed, nest: ["/api/"] },
  "constrained parameter": { nest: ["/:v(^v[^/]+)"], sent: ["/v1"], keys: ["/:v"] },
};

function overHttp({ url }) {
  return async (target) => {
    const { text } = await raw(url, "GET", target);
    return readAnswer((name) => new RegExp(`^${name}: (\\S+)`, "im").exec(text)?.[1]);
  };
}

function remembering(ask) {
  const answers = new Map();
  return (target) => answers.get(target) ?? answers.set(target, ask(target)).get(target);
}

function readAnswer(header) {
  const challenge = header("payment-required");
  return {
    route: routes[header("x-route")],
    asked: challenge ? decodeChallenge(challenge).offers[0].amount : 0n,
  };
}

const withRouter = (Router) => () => ({ router: new Router() });
const lax = {
  caseSensitive: false,
  ignoreTrailingSlash: true,
  ignoreDuplicateSlashes: true,
  useSemicolonDelimiter: true,
};
const routers = [
  [
    "Express 5",
    expressApp(express5, "v5"),
    {
      ...expressMounts,
      "optional parameter": only("/api{/v:n}", "/api", "/api/v2"),
      wildcard: only("/*path/end", "/a/end", "/docs/b/end"),
    },
  ],
  ["Express 5, strict", expressApp(express5, "v5", { strict: true, caseSensitive: true }), { fixed, tenant }],
  [
    "Express 4",
    expressApp(express4, "v4"),
    {
      ...expressMounts,
      "optional parameter": only("/api/:v(v\\d)?", "/api", "/api/v2"),
      wildcard: only("/*/end", "/a/end", "/docs/b/end"),
    },
  ],
  ["Express 4, strict", expressApp(express4, "v4", { strict: true, caseSensitive: true }), { fixed, tenant }],
  ["Hono", honoApp(() => ({})), { ...honoMounts, wildcard: only("/*/end", "/a/end", "/docs/end") }],
  // It takes the final slash off a request, and so never reaches such a route.
  [
    "Hono, lax",
    honoApp(
      () => ({ strict: false }),
      ({ path }) => path !== "/slash/",
    ),
    common,
  ],
  ["Hono's TrieRouter", honoApp(withRouter(TrieRouter)), honoMounts],
  ["Hono's PatternRouter", honoApp(withRouter(PatternRouter)), honoMounts],
  ["Hono's LinearRouter", honoApp(withRouter(LinearRouter)), { fixed, "no mount": common["no mount"] }],
  // It refuses a parameter beside fixed text.
  [
    "Hono's RegExpRouter",
    honoApp(withRouter(RegExpRouter), ({ path }) => !/^\/:id|top$/.test(path)),
    honoMounts,
  ],
  ["Fastify", fastifyApp({}), fastifyMounts],
  ["Fastify, lax", fastifyApp(lax), { fixed, tenant }],
];

const atomic = (price) => (price ? toAtomic(parseMoney(price), 6) : 0n);
const LONG = "x".repeat(101);
const WORDS = "api t shop acme v1 end health cheap docs paid items top slash preview report one 7".split(" ");
const ODD = ["", "HEALTH", "%68ealth", "health;a", "..", "docs%2Fa", LONG];
const word = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...WORDS) },
  { weight: 1, arbitrary: fc.constantFrom(...ODD) },
);
const plainPaths = routes.flatMap(({ plain }) => plain);

/** A mount and a route's path, with segments of either replaced, repeated or added. */
function oddTargets({ sent }) {
  const mount = fc.constantFrom(...sent);
  const changed = fc.tuple(mount, fc.nat(), word).map(([path, at, text]) => {
    const parts = path.split("/");
    return parts.length > 1 ? parts.with(1 + (at % (parts.length - 1)), text).join("/") : path;
  });
  const words = fc.array(word, { maxLength: 2 }).map((all) => all.map((text) => `/${text}`).join(""));
  return fc
    .tuple(
      fc.oneof(mount, changed),
      fc.oneof(fc.constant(""), mount, words),
      fc.oneof(fc.constantFrom(...plainPaths), words),
      fc.constantFrom("", "", "", "/"),
    )
    .map((parts) => parts.join("") || "/");
}

const knownTargets = (mount) =>
  ["", "/", "/slash", "//health", `${mount}/health`, `/items/${LONG}`, "/docs/../dear"].map(
    (path) => mount + path || "/",
  );

describe.each(routers)("%s", (name, build, mounts) => {
  test.each(Object.entries(mounts))("%s: each handler costs its own price", async (form, mount) => {
    const served = routes.filter(build.fits ?? Boolean);
    const bare = remembering(await build(mount));
    const styles = [
      ["", ""],
      ...mount.keys.flatMap((before) => [
        [before, before],
        [before, ""],
      ]),
    ];
    for (const style of styles) {
      const gated = await build(mount, tableOf(served, ...style));
      for (const route of served)
        for (const path of route.plain)
          for (const before of mount.sent) {
            const target = path === "/" ? before || "/" : before + path;
            const [routed, { asked }] = await Promise.all([bare(target), gated(target)]);
            // Some mounts reach their "/" only with a final slash.
            if (path === "/" && routed.route !== route) continue;
            expect([routed.route?.keys, asked], `${target}, with keys from ${JSON.stringify(style)}`).toEqual(
              [route.keys, atomic(route.price)],
            );
          }

      let reached = 0;
      await fc.assert(
        fc.asyncProperty(oddTargets(mount), async (target) => {
          const [{ route }, { asked }] = await Promise.all([bare(target), gated(target)]);
          if (route) reached++;
          expect(asked, `keys from ${JSON.stringify(style)}, handler ${route?.keys}`).toBeGreaterThanOrEqual(
            atomic(route?.price),
          );
        }),
        {
          numRuns: Number(process.env.RUNS ?? 20),
          // The suite's own run is short and repeatable. Set RUNS to search afresh.
          ...(!process.env.RUNS && {
            seed: [...(name + form + style)].reduce((sum, letter) => sum + letter.charCodeAt(0), 0),
          }),
          examples: knownTargets(mount.sent[0]).map((target) => [target]),
        },
      );
      expect(reached).toBeGreaterThan(3);
    }
  });
});

describe("what a table asks", () => {
  const end = (_req, res) => res.end();
  const askExpress = async (build, table, ...targets) => {
    const ask = overHttp(await listen(build(forExpress.paywall(options).routes(table))));
    return Promise.all(targets.map(async (target) => (await ask(target)).asked));
  };
  const askHono = (build, table, ...targets) => {
    const app = build(forHono.paywall(options).routes(table));
    return Promise.all(
      targets.map(async (target) => {
        const { headers } = await app.request(target);
        return readAnswer((name) => headers.get(name)).asked;
      }),
    );
  };
  const [DOLLAR, CENT] = [atomic("$1"), atomic("$0.01")];

  describe.each([
    ["Express 5", express5],
    ["Express 4", express4],
  ])("on %s", (_name, express) => {
    const under = (mount) => (gate) => express().use(mount, gate, end);

    test("one mount's exception does not open another mount", async () => {
      const table = { "/a/*": "$1", "/b/*": "$1", "/a/health": false };
      expect(await askExpress(under(["/a", "/b"]), table, "/a/health", "/b/a/health", "/a/a/health")).toEqual(
        [0n, DOLLAR, DOLLAR],
      );
    });

    test("a parameter is not taken for fixed text beside it", async () => {
      const app = (gate) =>
        express()
          .use("/docs", (_req, _res, next) => next())
          .use("/:tenant", gate, end);
      expect(await askExpress(app, { "/*": "$1", "/docs/*": false }, "/docs/secret", "/acme/docs/a")).toEqual(
        [DOLLAR, 0n],
      );
    });

    test("behind a function, only keys from below the mount are exceptions", async () => {
      const app = (gate) => {
        const outer = express.Router().use("/:tenant", gate, end);
        return express().use((req, res, next) => outer(req, res, next));
      };
      expect(await askExpress(app, { "/*": "$1", "/docs/*": false }, "/docs/secret", "/acme/docs/a")).toEqual(
        [DOLLAR, 0n],
      );
    });

    test("an exact entry wins over a key whose parameter fits the mount", async () => {
      const table = { "/:id": "$1", "/": false, "/:id/report": "$1", "/report": "$0.01" };
      expect(await askExpress(under("/api"), table, "/api", "/api/report", "/api/7/report")).toEqual([
        0n,
        CENT,
        DOLLAR,
      ]);
    });

    test('"/" is the mount with or without a final slash', async () => {
      expect(await askExpress(under("/api"), { "/*": "$1", "/": false }, "/api", "/api/")).toEqual([0n, 0n]);
    });

    test("two keys for the same paths do not cancel each other", async () => {
      const table = { "/:tenant/:id": "$0.01", "/:id": "$1" };
      expect(await askExpress(under("/:tenant"), table, "/acme/7")).toEqual([DOLLAR]);
    });
  });

  test('on a Hono route of its own, "/" is not that route', async () => {
    const app = (gate) => new Hono().get("/:name", gate, (c) => c.text("ok"));
    expect(await askHono(app, { "/*": "$1", "/": false, "/cheap": "$0.01" }, "/report", "/cheap")).toEqual([
      DOLLAR,
      CENT,
    ]);
  });

  test("under a Hono parameter that spans segments, the dearest reading holds", async () => {
    const app = (gate) =>
      new Hono().route(
        "/:dir{.+}",
        new Hono().use(gate).get("/:a/:b", (c) => c.text("ok")),
      );
    expect(await askHono(app, { "/:a/:b": "$1", "/health": false }, "/x/y/z/health")).toEqual([DOLLAR]);
  });

  test("a Request handler's key with a final slash wins with or without it", async () => {
    const app = forWeb.paywall(options).routes({ "/*": "$1", "/free/": false }, () => new Response());
    for (const path of ["/free/", "/free"])
      expect((await app(new Request(`http://shop.test${path}`))).status).toBe(200);
  });
});
