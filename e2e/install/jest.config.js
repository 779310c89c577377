const shared = require("../../jest.config");

module.exports = {
  ...shared,
  rootDir: "../..",
  roots: ["<rootDir>/e2e/install"],
  testPathIgnorePatterns: [],
  maxWorkers: 2,
  testTimeout: 900_000,
};
