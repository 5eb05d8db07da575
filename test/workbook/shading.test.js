const { DEFAULT_FLEET, solve } = require("../../planner");
const { shadesOf } = require("../../workbook/shading");

test("urgent ground is shaded within its limit, and a no-fly zone not at all", async () => {
  const plan = await solve({
    area: { width: 60, height: 40 },
    points: [],
    method: "fewest-aircraft",
    fleet: [DEFAULT_FLEET[1]],
    zones: [{ centre: { x: 10, y: 10 }, radiusKm: 3, maxRevisitHours: 1 }],
    noFly: [{ centre: { x: 45, y: 30 }, radiusKm: 4 }],
  });
  const shades = shadesOf(plan, { x0: 0, y0: 0, x1: 60, y1: 40 }, 2);
  const labelAt = (x, y) => shades.find(({ middles }) => middles.some((own) => own.x === x && own.y === y))?.label;
  expect([labelAt(11, 11), labelAt(45, 31), labelAt(59, 1)]).toEqual([
    expect.stringMatching(/^Within (1 h|\d+ min)$/),
    undefined,
    expect.stringMatching(/^Within [2-9] h/),
  ]);
});
