// Building blocks for the stand-in's objects. Members have the capitalised names of Office.js's wire format.

class ExcelError extends Error {
  constructor(code, message = code) {
    super(message);
    this.code = code;
  }
}

const isNumber = (value) => typeof value === "number";
const isText = (value) => typeof value === "string";
const isFlag = (value) => typeof value === "boolean";
const isColour = (value) => /^#[\dA-F]{6}$/i.test(value);
const between = (low, high) => (value) => isNumber(value) && value >= low && value <= high;
const oneOf =
  (...choices) =>
  (value) =>
    choices.includes(value);

/** Adds properties that can be set only to values that pass their checks. */
function settable(checks, target = {}, onSet = () => {}) {
  const values = {};
  for (const [name, check] of Object.entries(checks))
    Object.defineProperty(target, name, {
      enumerable: true,
      get: () => values[name],
      set(value) {
        if (!check(value)) throw new ExcelError("InvalidArgument", `${name} cannot be ${JSON.stringify(value)}`);
        onSet(name, value);
        values[name] = value;
      },
    });
  return target;
}

const font = (onSet) => settable({ Bold: isFlag, Size: between(1, 409), Color: isColour, Name: isText }, {}, onSet);

function itemAt(items, index) {
  if (index in items) return items[index];
  throw new ExcelError("ItemNotFound", `There is no item ${index}`);
}

module.exports = { ExcelError, isNumber, isText, isFlag, isColour, between, oneOf, settable, font, itemAt };
