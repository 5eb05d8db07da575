const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

const NODE = { regex: "^node:", message: "This folder also runs in Excel, so it uses nothing from Node." };
const AZURE = { regex: "^@azure/", message: "Azure belongs in functions/ and cli/." };
const folders = (...names) => ({
  regex: `(^|/)(${names.join("|")})(/|$)`,
  message: "Imports point one way: see docs/architecture.md.",
});
const SOLVER = {
  regex: "/planner(/(index|solve|methods|recheck|engines|partition|joint)(/.*)?)?$",
  message: "The add-in's bundle holds no solver.",
};

const layer = (folder, patterns, forbiddenGlobals) => ({
  files: [`${folder}/**/*.ts`],
  rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...forbiddenGlobals] },
});
const OFFICE = ["Office", "Excel", "OfficeExtension", "window", "document"];

module.exports = typescript.config(
  { ignores: ["dist", "out", "coverage"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["test/**/*.js"], languageOptions: { globals: globals.jest } },
  { files: ["test/support/excel/external.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/*.ts"],
    extends: typescript.configs.recommended,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: "error",
      "max-lines": ["error", 300],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_$", argsIgnorePattern: "^_" }],
    },
  },
  // It is compiled against the built package, by its test.
  {
    files: ["test/**/*.ts"],
    extends: [typescript.configs.disableTypeChecked],
    languageOptions: { parserOptions: { projectService: false } },
  },
  layer("planner", [NODE, AZURE, folders("workbook", "functions", "addin", "cli")], [...OFFICE, "process", "fetch"]),
  layer(
    "workbook",
    [NODE, AZURE, SOLVER, folders("functions", "addin", "cli")],
    [...OFFICE, "process", "fetch", "Buffer"],
  ),
  layer("addin", [NODE, SOLVER, folders("functions", "cli")], ["process", "Buffer"]),
  layer("functions", [folders("addin", "cli")], OFFICE),
  layer("cli", [folders("addin")], OFFICE),
);
