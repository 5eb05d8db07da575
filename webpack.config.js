const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const webpack = require("webpack");
const { DATABASE } = require("./scripts/datumShifts");

/** jsPDF loads these only to draw HTML or SVG. */
const UNUSED = { canvg: false, dompurify: false, html2canvas: false };

const ALIASES = { "epsg-datums": DATABASE, ...UNUSED };

/** Types are checked by `tsc`, so the loader only strips them. */
const bundle = (name, { output, ...options }) => ({
  name,
  mode: "production",
  context: __dirname,
  resolve: { extensions: [".ts", ".js"], alias: ALIASES },
  module: {
    // SQLite hides `module` from its own code, which webpack's rewriting would undo.
    noParse: /sql-wasm-inline/,
    rules: [
      { test: /\.ts$/, loader: "swc-loader", options: { jsc: { target: "es2022" } } },
      { test: require.resolve("epsg-index/all.json"), loader: require.resolve("./scripts/slimGrids") },
      { test: DATABASE, loader: require.resolve("./scripts/datumShifts"), type: "javascript/dynamic" },
      { test: /\.ttf$/, type: "asset/inline" },
      // So that importing from one of these folders brings in only the files that are used.
      { include: ["model", "workbook", "files"].map((folder) => path.join(__dirname, folder)), sideEffects: false },
    ],
  },
  output: { path: path.join(__dirname, "dist", name), clean: true, ...output },
  ...options,
});

/**
 * Not minified, so that a stack trace can be read. Packages' CommonJS builds are used, since their ES builds read
 * `import.meta.url`, which would fix this machine's paths in the bundle.
 */
const forNode = (name, options) =>
  bundle(name, {
    target: "node20",
    resolve: {
      extensions: [".ts", ".js"],
      conditionNames: ["node", "require"],
      // Its CommonJS build is for browsers alone. Its unzipping is not used.
      alias: {
        shpjs: path.join(__dirname, "node_modules/shpjs/lib/index.js"),
        "but-unzip": false,
        "web-worker": false,
        ...ALIASES,
      },
    },
    optimization: { minimize: false, chunkIds: "named" },
    ...options,
  });

/** HiGHS finds its WebAssembly beside the script that loads it. */
const highsBeside = () => new CopyPlugin({ patterns: [require.resolve("highs/runtime")] });

module.exports = [
  forNode("functions", {
    entry: { index: "./functions/index.ts", thread: "./functions/thread/worker.ts" },
    // The Functions host supplies this module.
    externals: { "@azure/functions-core": "commonjs @azure/functions-core" },
    // @azure/identity can open a browser to sign in. Only its managed identity is used.
    plugins: [highsBeside(), new webpack.IgnorePlugin({ resourceRegExp: /^open$/ })],
  }),
  forNode("planner", {
    entry: { index: "./planner/index.ts" },
    output: { library: { type: "commonjs-static" } },
    plugins: [highsBeside()],
  }),
  forNode("cli", {
    entry: { index: "./cli/index.ts" },
    plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true })],
  }),
  bundle("addin", {
    target: ["web", "es2022"],
    entry: {
      preflight: "./addin/preflight.ts",
      save: "./addin/savePage.ts",
      taskpane: "./addin/main.ts",
      signIn: "./addin/signInDialog.ts",
      largerMap: "./addin/mapDialog.ts",
    },
    output: { filename: "[name].[contenthash:8].js", publicPath: "" },
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify, parallel: false })] },
    // The first load must stay under 300 kB, of which the page and its styles take 17.
    // The largest chunks that are loaded later are the coasts and the list of map grids.
    performance: { hints: "error", maxAssetSize: 2_800_000, maxEntrypointSize: 283_000 },
    plugins: [
      new HtmlPlugin({
        template: "addin/taskpane.html",
        filename: "taskpane.html",
        chunks: ["preflight", "taskpane"],
        chunksSortMode: "manual",
      }),
      new HtmlPlugin({ template: "addin/save.html", filename: "save.html", chunks: ["save"] }),
      new HtmlPlugin({ template: "addin/signIn.html", filename: "signIn.html", chunks: ["signIn"] }),
      new HtmlPlugin({ template: "addin/map.html", filename: "map.html", chunks: ["largerMap"] }),
      new CopyPlugin({
        patterns: [
          "addin/taskpane.css",
          "addin/map/map.css",
          require.resolve("leaflet/dist/leaflet.css"),
          { from: "*.png", context: "addin/icons" },
        ],
      }),
    ],
  }),
];
