const shared = {
  transform: {
    "\\.ts$|node_modules.*\\.m?js$": ["@swc/jest", { jsc: { target: "es2022" } }],
    "\\.ttf$": "<rootDir>/test/support/fontAsAddress.js",
  },
  // These packages are ES modules only.
  transformIgnorePatterns: [
    "/node_modules/(?!clipper2-ts|flatqueue|shpjs|parsedbf|d3-|internmap|quick-lru|proj4/lib/constants|dejavu)",
  ],
  // As in webpack.config.js. Any module can stand in for the unzipping that is not used.
  moduleNameMapper: { "^shpjs$": "<rootDir>/node_modules/shpjs/lib/index.js", "^but-unzip$": "fflate" },
  modulePathIgnorePatterns: ["<rootDir>/(dist|out)/"],
  // Looking a global up through Jest's sandbox is very slow, and the searches do it in their inner loops.
  sandboxInjectedGlobals: [
    "Math",
    "Infinity",
    "Number",
    "Float64Array",
    "Array",
    "Map",
    "Set",
    "Object",
    "String",
    "JSON",
  ],
};

module.exports = {
  // Generous, since no test measures time. It only ends one that hangs.
  testTimeout: 300_000,
  // Many tests wait on a server for much of their time.
  maxWorkers: "100%",
  testSequencer: "<rootDir>/test/support/slowFirst.js",
  workerIdleMemoryLimit: "1GB",
  projects: [
    { ...shared, displayName: "node", testMatch: ["<rootDir>/test/!(browser)/**/*.test.js"] },
    { ...shared, displayName: "browser", testMatch: ["<rootDir>/test/browser/*.test.js"] },
  ],
};
