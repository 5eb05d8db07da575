const { deadlineIn, startClock, Timekeeper, unlessLate } = require("../../../planner/engines");
const { highsEngine } = require("../../../planner/engines/highs");
const { InputError } = require("../../../model");

function forever() {
  for (;;);
}
const scenario = { timeLimitSeconds: 2, noFly: [{}] };
const at = (seconds, dueSeconds) => ({ clock: { ...startClock(), elapsedSeconds: () => seconds }, dueSeconds });

test("a step that never looks at its deadline is ended, and one that is in time gives its result or its error", () => {
  expect(unlessLate(deadlineIn(0), forever)).toBeUndefined();
  expect(unlessLate(deadlineIn(Infinity), () => 7)).toBe(7);
  expect(() => unlessLate(deadlineIn(600), () => JSON.parse("{"))).toThrow(/JSON/);
});

test.each([
  ["step that any plan needs", at(0, 0.05), (time) => time.needed(forever)],
  ["check after a late search", at(2.5, 2.55), (time) => time.checking(forever)],
  [
    "step with a later deadline of its own",
    at(0, 0.05),
    (time) => time.needed(() => unlessLate(deadlineIn(600), forever)),
  ],
])("a %s that is still running when the answer is due gives an error that says what would help", (_, context, step) => {
  const run = () => step(new Timekeeper(scenario, context));
  expect(run).toThrow(InputError);
  expect(run).toThrow(/time limit of 2 s. Try a longer time limit, such as 30 s, .*fewer no-fly zones/);
});

const slowly = () => unlessLate(deadlineIn(0), forever) ?? "plan";

test("a plan that was found within the limit is kept, however long its check takes", () =>
  expect(new Timekeeper(scenario, at(2, 2.01)).checking(slowly)).toBe("plan"));

test("time that went on improving a plan never costs the plan", () => {
  let seconds = 0;
  const time = new Timekeeper(scenario, { clock: { elapsedSeconds: () => seconds }, dueSeconds: 600 });
  time.improving(deadlineIn(600), () => (seconds = 599.99));
  expect(time.needed(slowly)).toBe("plan");
});

test("an engine that was ended part way is not used again, and the next solve gets a sound one", async () => {
  const program = { variables: [{ cost: 3, upper: 5, terms: [[0, 2]] }], rows: [{ min: 3, max: 9 }] };
  const [first, deadline] = [await highsEngine(), deadlineIn(600)];
  unlessLate(deadlineIn(0), () => first(program, { deadline: { secondsLeft: forever } }));
  expect(first(program, { deadline })).toEqual({ bound: -Infinity, finished: false });
  expect((await highsEngine())(program, { deadline })).toEqual({ values: [2], bound: 6, finished: true });
});
