const shared = require("../../jest.config");

module.exports = {
  ...shared,
  rootDir: "../..",
  roots: ["<rootDir>/e2e/install"],
  testPathIgnorePatterns: [],
  testTimeout: 900_000,
};
