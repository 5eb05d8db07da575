const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");
const layout = require("./scripts/lintRules");

const NODE = { regex: "^node:", message: "This folder also runs in Excel, so it uses nothing from Node." };
const AZURE = { regex: "^@azure/", message: "Azure belongs in functions/ and cli/." };
const OFFICE = ["Office", "Excel", "OfficeExtension", "window", "document"];
const PURE = { packages: [NODE, AZURE], globals: [...OFFICE, "process", "fetch", "Buffer"] };

const FOLDERS = ["model", "planner", "workbook", "files", "functions", "addin", "cli"];
const SHARED = ["engines", "site", "motion", "coverage", "sorties", "check"];
/** What each folder of the planner may import, beside `model`. */
const PARTS = {
  engines: [],
  site: [],
  motion: ["site"],
  coverage: ["engines", "site", "motion"],
  sorties: ["site", "motion", "coverage"],
  check: ["site"],
  station: SHARED,
  timetable: SHARED,
  methods: ["engines", "station", "timetable"],
};
/** What each step of `planner/station` may import, beside the shared folders. */
const STATION_STEPS = {
  rules: [],
  partition: [],
  fleet: ["rules", "task"],
  joint: ["rules", "task", "fleet"],
  search: ["rules", "task", "partition", "fleet", "joint"],
  report: ["rules", "task", "fleet", "search"],
};

/** The same for `planner/timetable`. */
const TIMETABLE_STEPS = {
  routes: ["task"],
  schedule: ["task", "tooLarge", "routes"],
  search: ["task", "routes", "schedule"],
  report: ["task", "routes", "schedule", "search"],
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

/** Each folder under `parent` may import `common` and its own list, and none of its other neighbours. */
const layersIn = (parent, folders, common, others) =>
  Object.entries(folders).map(([folder, uses]) =>
    layer(
      `${parent}/${folder}/**/*.ts`,
      [...common, ...uses],
      PURE,
      [...FOLDERS, ...Object.keys(folders), ...others].filter((name) => name !== folder),
    ),
  );

module.exports = typescript.config(
  { ignores: ["dist", "out", "coverage/"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["test/**/*.js"], languageOptions: { globals: globals.jest } },
  { files: ["test/support/excel/{external,web}.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/*.ts"],
    extends: typescript.configs.recommended,
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { layout },
    rules: {
      "layout/no-import-circle": "error",
      "layout/small-folder": "error",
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
  layer("planner/*.ts", ["model", ...Object.keys(PARTS)], PURE),
  ...layersIn("planner", PARTS, ["model"], []),
  ...layersIn("planner/station", STATION_STEPS, ["model", ...SHARED], [...Object.keys(PARTS), "task"]),
  ...layersIn("planner/timetable", TIMETABLE_STEPS, ["model", ...SHARED], Object.keys(PARTS)),
  // Only Node can end a step from outside.
  layer("planner/engines/overtime.ts", ["model"], { ...PURE, packages: [AZURE] }),
  layer("workbook/**/*.ts", ["model"], PURE),
  layer("files/**/*.ts", ["model", "workbook"], PURE),
  layer("addin/**/*.ts", ["model", "workbook", "files"], { packages: [NODE], globals: ["process", "Buffer"] }),
  layer("functions/**/*.ts", ["model", "planner"], { globals: OFFICE }),
  layer("cli/**/*.ts", ["model", "planner", "workbook", "files", "functions"], { globals: OFFICE }),
);
