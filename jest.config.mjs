export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.(ts|mjs|generated\\.js)$": "<rootDir>/scripts/jest-transform.mjs",
    "node_modules.+\\.js$": "<rootDir>/scripts/jest-transform.mjs",
  },
  // These packages ship only as ES modules, which jest cannot require.
  transformIgnorePatterns: ["node_modules/(?!(@noble|@clack)/)"],
  // Real compilers are slow on a busy machine; speed is measured in bench/.
  testTimeout: 300_000,
};
