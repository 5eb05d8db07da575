const { solve } = require("../../../planner");
const { Drafter } = require("../../../planner/timetable/search/drafter");
const { QUAD } = require("../../support/scenarios");

const scenario = {
  area: { width: 0.5, height: 0.4 },
  points: [],
  method: "timetable",
  fleet: [QUAD],
  maxRevisitHours: 12,
  timeLimitSeconds: 100,
};

afterEach(() => jest.restoreAllMocks());

/** The clock stands still, but for one jump as the first draft begins. */
async function afterFirstDraftOf(seconds) {
  const now = jest.spyOn(performance, "now").mockReturnValue(0);
  const { draft } = Drafter.prototype;
  const hurried = [];
  jest.spyOn(Drafter.prototype, "draft").mockImplementation(function (...given) {
    now.mockReturnValue(1000 * seconds);
    hurried.push(this.deadline.passed());
    return draft.apply(this, given);
  });
  return { plan: await solve(scenario), hurried };
}

test("a slow first draft is cut short while there is still time to improve it, and the plan says so", async () => {
  const { plan, hurried } = await afterFirstDraftOf(70);
  expect(hurried.slice(0, 2)).toEqual([true, false]);
  expect(plan).toMatchObject({ meetsLimits: true, stopped: "time-limit" });
});

test("a first draft may take half of the time limit", async () => {
  const { plan, hurried } = await afterFirstDraftOf(50);
  expect(hurried).not.toContain(true);
  expect(plan.stopped).toBeUndefined();
});
