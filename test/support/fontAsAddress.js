// As webpack gives a font: a `data:` address.
const fs = require("node:fs");

module.exports = {
  process: (_, file) => ({ code: `module.exports = "data:font/ttf;base64,${fs.readFileSync(file, "base64")}";` }),
};
