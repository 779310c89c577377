const tsconfig = { target: "es2022", module: "commonjs", isolatedModules: true, esModuleInterop: true };
// The orders example's OpenAPI page requires this ES module. Node 20 can do that, but its jest cannot.
const ESM_ONLY = "/content-disposition/dist/.*\\.js$";
// The programs of past releases, one of which has a test and a package.json of its own.
const FROZEN = "<rootDir>/e2e/released/[^/]+/";

// A package's tests import its own source, and the packages beneath it as they are built.
module.exports = {
  roots: ["packages", "examples", "e2e"].map((folder) => `<rootDir>/${folder}`),
  testMatch: ["**/*.test.ts"],
  testPathIgnorePatterns: [
    "/node_modules/",
    // These need the registry, and have a command of their own.
    "/e2e/install/",
    // This test is one of the files that `mortise init` writes, and runs in the service that it makes.
    "/packages/container/templates/",
    FROZEN,
  ],
  modulePathIgnorePatterns: ["<rootDir>/bundle", FROZEN],
  modulePaths: ["<rootDir>"],
  setupFiles: ["<rootDir>/test-support/seed.ts"],
  testTimeout: 60_000,
  // One more than the cores of a small machine, since many tests spend their time waiting for a process or a time-out.
  maxWorkers: 3,
  transform: {
    "\\.ts$": ["ts-jest", { tsconfig }],
    [ESM_ONLY]: ["ts-jest", { tsconfig: { ...tsconfig, allowJs: true } }],
  },
  transformIgnorePatterns: [`^(?!.*${ESM_ONLY}).*/node_modules/`],
};
