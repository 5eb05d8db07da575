const fc = require("fast-check");
const { LaneStarts } = require("../../../planner/coverage/order/laneStarts");
const { check } = require("../../support/properties");

// Whole numbers give many ties.
const place = fc.record({ x: fc.integer({ min: 0, max: 6 }), y: fc.integer({ min: 0, max: 6 }) });

test("the nearest starts are those that a look at all of them gives, with ties in the given order", () =>
  check(
    200,
    fc.array(place, { maxLength: 40 }),
    place,
    fc.integer({ min: 0, max: 6 }),
    fc.integer({ min: 1, max: 9 }),
    fc.constantFrom(4, 13, Infinity),
    (places, at, direction, most, squareKm2) => {
      const line = { dx: Math.cos(direction), dy: Math.sin(direction) };
      const passes = places.map((from, id) => ({ id, from, line }));
      const starts = new LaneStarts(passes);
      for (const pass of passes) if (pass.id % 3 === 0) starts.remove(pass);
      const square = ({ from }) => (from.x - at.x) ** 2 + (from.y - at.y) ** 2;
      const left = passes.filter((pass) => pass.id % 3 !== 0 && square(pass) <= squareKm2);
      expect(starts.nearest(at, most, squareKm2).map(({ pass }) => pass)).toEqual(
        left.sort((a, b) => square(a) - square(b)).slice(0, most),
      );
    },
  ));
