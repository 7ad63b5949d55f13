packages:
  - packages/*
  - demo
  - examples
  - test
  - bench

# Lets `pnpm demo` and `pnpm test` set up a fresh clone by themselves.
verifyDepsBeforeRun: install

# These work without their install scripts.
ignoredBuiltDependencies:
  - cbor-extract
  - esbuild
  - protobufjs
