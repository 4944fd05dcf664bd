import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readQuote } from "@tollway/client";
import { expect, test } from "vitest";
import { raw } from "../../support/http";

const PAID = /\/(\(\.+\))?(articles|reports|notes|letters|posts|hidden|unlisted)\b/;
const AT_ONCE = 16;

/** Every name that the build's manifests give a paid page, with `x` for its parameter. */
function namesOf(app) {
  const manifest = (file) => JSON.parse(app.read(file));
  const { rewrites, dynamicRoutes, staticRoutes } = manifest("routes-manifest.json");
  const routed = [...dynamicRoutes, ...staticRoutes].map(({ page }) => page);
  const older = Object.keys(manifest("server/pages-manifest.json"));
  const folders = Object.keys(manifest("server/app-paths-manifest.json")).map((name) =>
    name.replace(/\/page$/, ""),
  );
  const prerendered = Object.keys(manifest("prerender-manifest.json").routes);
  const doors = [rewrites.beforeFiles, rewrites.afterFiles]
    .flat()
    .map(({ source }) => /\/door\/.*/.exec(source)?.[0]);
  const fill = (names) => [
    ...new Set(names.filter((name) => PAID.test(name)).map((name) => name.replace(/\[id\]|:id.*/, "x"))),
  ];
  return {
    all: fill([...routed, ...older, ...folders, ...prerendered, ...doors]),
    withData: fill([...older, ...doors]),
  };
}

function probesOf(app, { basePath = "", assetPrefix, i18n }) {
  const { all, withData } = namesOf(app);
  const locales = ["", ...(i18n?.locales.map((locale) => `/${locale}`) ?? [])];
  const roots = [...new Set([basePath, assetPrefix ?? basePath])];
  const starts = roots.flatMap((root) => locales.flatMap((locale) => [root + locale, locale + root]));
  const data = `/_next/data/${app.read("BUILD_ID")}`;
  const pages = [...starts, ...(i18n ? [`${basePath}/fr/en`, `${basePath}/en/fr`] : [])].flatMap((start) =>
    all.flatMap((name) => [start + name, `${start + name}/`]),
  );
  const dataUrls = starts.flatMap((start) =>
    [...locales, ...(i18n ? ["/fr/en", "/en/fr"] : [])].flatMap((locale) =>
      withData.map((name) => `${start}${data}${locale}${name}.json`),
    ),
  );
  const ends = [".rsc", ".prefetch.rsc", ".segments/_full.segment.rsc", ".html"];
  const spellings = all.flatMap((name) => [
    ...ends.map((end) => basePath + name + end),
    `${basePath}${name.replaceAll("(", "%28").replaceAll(")", "%29")}/`,
    // Next passes parameters to itself in the query.
    ...["sample", "[id]", "%5Bid%5D"].flatMap((id) =>
      ["?nxtPid=x", "/?nxtPid=x", "?id=x", "/?id=x"].map((end) => basePath + name.replace(/x$/, id) + end),
    ),
  ]);
  const routerUrls = all.flatMap((name) => [basePath + name, `${basePath + name}/`]);
  return [
    ...[...new Set([...pages, ...dataUrls, ...spellings])].map((target) => ["GET", target, {}]),
    ...routerUrls.flatMap((target) => [
      ["POST", target, { "content-length": "0" }],
      ["GET", `${target}?_rsc`, { rsc: "1" }],
      ["GET", target, { "next-url": "/feed" }],
    ]),
  ];
}

export function urlTests(app, settings) {
  test("no URL that the build's manifests imply gives a paid page away", { timeout: 300_000 }, async () => {
    const probes = probesOf(app, settings);
    const names = probes.map(([, target]) => target).join(" ");
    for (const name of ["/(.)reports/x", "/feed/(..)reports/x", "/articles/x.json", "/door/notes/x"])
      expect(names).toContain(name);
    const leaks = [];
    async function work() {
      for (let probe = probes.pop(); probe; probe = probes.pop())
        if ((await raw(app.origin, ...probe)).text.includes("GOODS")) leaks.push(JSON.stringify(probe));
    }
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    expect(leaks.sort()).toEqual([]);
  });

  test("no script holds paid text or the secret, and the build warns of nothing in the paywall", () => {
    const files = readdirSync(join(app.folder, ".next/static"), { recursive: true });
    const scripts = files.filter((file) => file.endsWith(".js"));
    expect(scripts.length).toBeGreaterThan(5);
    expect(scripts.filter((file) => /GOODS|x-tollway|s{32}/.test(app.read(`static/${file}`)))).toEqual([]);
    expect(app.buildLog).not.toMatch(/@tollway\/next|packages\/server/);
  });

  test("an internal URL that cannot be read is refused, and Next's scripts are not", async () => {
    const { basePath = "", assetPrefix = basePath } = settings;
    const data = `${app.origin}${basePath}/any/_next/data/${app.read("BUILD_ID")}/posts/free.json`;
    for (const url of [data, app.url("/_next/new/posts/x"), app.url("/(.)reports/sample")]) {
      const response = await fetch(url);
      expect([url, response.status, await response.text()]).toEqual([
        url,
        404,
        expect.stringContaining("paywall"),
      ]);
    }
    // Their paths hold the names of folders, such as (.)reports and [id].
    const files = readdirSync(join(app.folder, ".next/static"), { recursive: true });
    for (const file of files.filter((name) => name.endsWith(".js"))) {
      const url = `${app.origin}${assetPrefix}/_next/static/${file.split(/[/\\]/).map(encodeURIComponent).join("/")}`;
      expect([url, (await fetch(url, { method: "HEAD" })).status]).toEqual([url, 200]);
    }
  });

  test.each(["articles", "reports", "notes", "letters"])(
    "each entry under /%s has its own price",
    async (section) => {
      const isOlder = ["articles", "letters"].includes(section);
      for (const locale of isOlder && settings.i18n ? ["", "/fr"] : [""]) {
        const priceOf = async (id) =>
          (await readQuote(await fetch(app.url(`${locale}/${section}/${id}`)))).offers[0].amount;
        expect([await priceOf("x"), await priceOf("cheap")]).toEqual([50_000n, 10_000n]);
        expect(await (await fetch(app.url(`${locale}/${section}/sample`))).text()).toContain(
          "Text of sample",
        );
        if (!isOlder) continue;
        const data = `/_next/data/${app.read("BUILD_ID")}${locale || (settings.i18n ? "/en" : "")}/${section}/sample.json`;
        const response = await fetch(`${app.origin}${settings.basePath ?? ""}${data}`);
        expect((await response.json()).pageProps.text).toContain("Text of sample");
      }
    },
  );
}
