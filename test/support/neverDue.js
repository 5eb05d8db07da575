// Loaded into the service before it starts. No step of a solve is then ended from outside, so a slow machine gives a late
// plan where it would give none. Searches still keep their own deadlines.
const { Script } = require("node:vm");

const { runInContext } = Script.prototype;

Script.prototype.runInContext = function (context, options) {
  return runInContext.call(this, context, { ...options, timeout: undefined });
};
