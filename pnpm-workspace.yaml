packages:
  - packages/*
  - examples/*
  - tests

# Lets `pnpm test` and `pnpm demo` work on a fresh clone.
verifyDepsBeforeRun: install
shellEmulator: true

# Each of these ships its binary in a platform package or has a JavaScript fallback.
ignoredBuiltDependencies:
  - "@foundry-rs/anvil"
  - bufferutil
  - esbuild
  - secp256k1
  - utf-8-validate
  - workerd

# spl-token needs it, and it warns on every start unless its addon is built. A failed build is harmless.
onlyBuiltDependencies:
  - bigint-buffer
