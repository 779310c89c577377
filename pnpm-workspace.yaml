packages:
  - packages/*
  - examples/*
  - benchmark
  - e2e

# Lets `pnpm start` and `pnpm test` work straight after a clone.
verifyDepsBeforeRun: install

# These ship prebuilt binaries or work without one, so their install scripts need not run.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - aws-sdk
  - dtrace-provider
  - msgpackr-extract
  - unrs-resolver
