export default {
  // These only save time.
  experimental: { turbopackMinify: false, turbopackSourceMaps: false, cpus: 1 },
  basePath: "/shop",
  i18n: { locales: ["en", "fr"], defaultLocale: "en", localeDetection: false },
  rewrites: async () => [{ source: "/side-door", destination: "/paid/live" }],
  headers: async () => [
    { source: "/paid/static", headers: [{ key: "cdn-cache-control", value: "max-age=60" }] },
  ],
};
