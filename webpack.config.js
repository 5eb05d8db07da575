const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const webpack = require("webpack");

/** Types are checked by `tsc`, so the loader only strips them. */
const bundle = (name, { output, ...options }) => ({
  name,
  mode: "production",
  context: __dirname,
  resolve: { extensions: [".ts", ".js"] },
  module: { rules: [{ test: /\.ts$/, loader: "ts-loader", options: { transpileOnly: true } }] },
  output: { path: path.join(__dirname, "dist", name), clean: true, ...output },
  ...options,
});

/** Not minified, so that a stack trace can be read. */
const forNode = (name, options) =>
  bundle(name, { target: "node20", optimization: { minimize: false, chunkIds: "named" }, ...options });

/** HiGHS finds its WebAssembly beside the script that loads it. */
const highsBeside = () => new CopyPlugin({ patterns: [require.resolve("highs/runtime")] });
const highsAsCommonJs = { extensions: [".ts", ".js"], alias: { highs$: require.resolve("highs") } };

module.exports = [
  forNode("functions", {
    entry: { index: "./functions/index.ts", thread: "./functions/thread/worker.ts" },
    // The Functions host supplies this module.
    externals: { "@azure/functions-core": "commonjs @azure/functions-core" },
    resolve: highsAsCommonJs,
    plugins: [highsBeside()],
  }),
  forNode("planner", {
    entry: { index: "./planner/index.ts" },
    output: { library: { type: "commonjs-static" } },
    resolve: highsAsCommonJs,
    plugins: [highsBeside()],
  }),
  forNode("cli", {
    entry: { index: "./cli/index.ts" },
    plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true })],
  }),
  //ADDIN
];
