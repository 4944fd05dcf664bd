import { describe } from "vitest";
import { useBrowser } from "../support/browser";
import { useNextApp } from "../support/next";
import { avoidMidnight } from "../support/shop";
import { useEvm } from "../support/world";
import { browserTests } from "./next-suites/browser";
import { guardTests } from "./next-suites/guards";
import { stackTests } from "./next-suites/stack";
import { urlTests } from "./next-suites/urls";

const i18n = { locales: ["en", "fr"], defaultLocale: "en" };
const SETTINGS = {
  mixed: { i18n, assetPrefix: "/assets", trailingSlash: true },
  plain: {},
  based: { basePath: "/shop", assetPrefix: "/assets", trailingSlash: true },
  all: { i18n, basePath: "/shop", assetPrefix: "/assets" },
  unnormalized: {
    i18n,
    assetPrefix: "/assets",
    skipMiddlewareUrlNormalize: true,
    skipTrailingSlashRedirect: true,
  },
};

// Each takes a build for each version. NEXT_SETTINGS=plain,based,all,unnormalized runs the others.
const chosen = (process.env.NEXT_SETTINGS ?? "mixed").split(",");
const evm = useEvm();
avoidMidnight();

describe.each(chosen.flatMap((name) => [16, 15].map((version) => [version, name])))(
  "Next %i, %s",
  (version, name) => {
    const settings = SETTINGS[name];
    const app = useNextApp(evm, { name: `${name}-${version}`, version, settings });

    describe("URLs", () => urlTests(app, settings));
    describe("guards", () => guardTests(evm, app, { version, settings }));
    describe("in a browser", () => browserTests(evm, app, useBrowser()));
    describe("delivery", () => stackTests(evm, app));
  },
);
