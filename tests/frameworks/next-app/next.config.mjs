// The app that tests/support/next.ts builds, with each version of Next and the settings that it is given.
const PUBLIC = [{ key: "cache-control", value: "public, max-age=600" }];

export default {
  ...JSON.parse(process.env.SETTINGS),
  // This only saves time.
  webpack: (config) => Object.assign(config, { cache: false }),
  headers: async () => ["/api/:path*", "/articles/:path*"].map((source) => ({ source, headers: PUBLIC })),
  // Middleware never learns of these, so only the guards stand in their way.
  rewrites: async () =>
    ["door", "cheap-door"].flatMap((door) =>
      ["notes", "letters"].map((kind) => ({ source: `/${door}/${kind}/:id`, destination: `/${kind}/:id` })),
    ),
};
