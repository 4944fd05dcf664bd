// These make the build quicker. The paywall needs no setting here.
export default { experimental: { turbopackMinify: false, turbopackSourceMaps: false, cpus: 1 } };
