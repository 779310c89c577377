packages:
  - packages/*
  - examples/*
  - benchmark
  - e2e

# Lets `pnpm start` and `pnpm test` work straight after a clone.
verifyDepsBeforeRun: install

# These ship prebuilt binaries, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - msgpackr-extract
  - unrs-resolver
