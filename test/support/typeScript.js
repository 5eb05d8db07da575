// Jest's transform for the source: swc, and then each module's exports as plain values.
// swc makes them getters, and the searches call through two of those in their inner loops. No imports form a circle,
// so every value is final once its module has run.
const swc = require("@swc/jest").createTransformer({ jsc: { target: "es2022" } });

// V8 lays an object out for quick access once it is a prototype.
const PLAIN_EXPORTS = `
module.exports = { __esModule: true, ...exports };
Object.create(module.exports).constructor;
`;

module.exports = {
  process(...args) {
    const { code, ...rest } = swc.process(...args);
    return { ...rest, code: code + PLAIN_EXPORTS };
  },
  getCacheKey: (source, ...rest) => swc.getCacheKey(source + PLAIN_EXPORTS, ...rest),
};
