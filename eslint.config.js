const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

const NODE = { regex: "^node:", message: "This folder also runs in Excel, so it uses nothing from Node." };
const AZURE = { regex: "^@azure/", message: "Azure belongs in functions/ and cli/." };
const OFFICE = ["Office", "Excel", "OfficeExtension", "window", "document"];
const PURE = { packages: [NODE, AZURE], globals: [...OFFICE, "process", "fetch", "Buffer"] };

const FOLDERS = ["model", "planner", "workbook", "files", "functions", "addin", "cli"];
/** What each step of the planner may import, beside `model`. */
const STEPS = {
  engines: [],
  site: [],
  flight: ["engines", "site"],
  partition: ["engines"],
  fleet: ["engines", "site", "flight", "task"],
  joint: ["engines", "site", "flight", "task", "fleet"],
  methods: ["engines", "site", "flight", "task", "partition", "fleet", "joint"],
  sorties: ["engines", "flight", "fleet"],
  report: ["engines", "site", "flight", "task", "fleet", "methods", "sorties"],
};

/** Of `all`, only those `allowed` may be imported, and only through their index. */
const only = (allowed, all) => [
  {
    regex: `^(\\.\\./)+(${all.filter((name) => !allowed.includes(name)).join("|")})(/|$)`,
    message: "Imports point one way: see docs/architecture.md.",
  },
  {
    regex: `^(\\.\\.?/)+(${allowed.filter((name) => name !== "functions").join("|")})/`,
    message: "Import a folder through its index.",
  },
];

const layer = (files, allowed, { packages = [], globals: banned }, all = FOLDERS) => ({
  files: [files],
  rules: {
    "no-restricted-imports": ["error", { patterns: [...packages, ...only(allowed, all)] }],
    "no-restricted-globals": ["error", ...banned],
  },
});

const IN_PLANNER = [...FOLDERS, ...Object.keys(STEPS), "task", "solve", "recheck", "gridTangle", "missions"];

module.exports = typescript.config(
  { ignores: ["dist", "out", "coverage"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["test/**/*.js"], languageOptions: { globals: globals.jest } },
  { files: ["test/support/excel/{external,web}.js"], languageOptions: { globals: globals.browser } },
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
  layer("model/**/*.ts", ["model"], PURE),
  layer("planner/*.ts", ["model", ...Object.keys(STEPS)], PURE),
  ...Object.entries(STEPS).map(([step, uses]) =>
    layer(
      `planner/${step}/**/*.ts`,
      ["model", ...uses],
      PURE,
      IN_PLANNER.filter((name) => name !== step),
    ),
  ),
  layer("workbook/**/*.ts", ["model"], PURE),
  layer("files/**/*.ts", ["model", "workbook"], PURE),
  layer("addin/**/*.ts", ["model", "workbook", "files"], { packages: [NODE], globals: ["process", "Buffer"] }),
  layer("functions/**/*.ts", ["model", "planner"], { globals: OFFICE }),
  layer("cli/**/*.ts", ["model", "planner", "workbook", "files", "functions"], { globals: OFFICE }),
);
