// Lets a benchmark load source files that are no part of the built library's interface.
const fs = require("node:fs");
const { transformSync } = require("@swc/core");

require.extensions[".ts"] = (module, filename) =>
  module._compile(
    transformSync(fs.readFileSync(filename, "utf8"), {
      filename,
      module: { type: "commonjs" },
      jsc: { target: "es2022" },
    }).code,
    filename,
  );
