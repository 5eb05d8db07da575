/** A line for each airframe, with its sorties in their routes' colours, and the hours without flying hatched. */
import {
  dayInWords,
  groupBy,
  HOUR_MS,
  listed,
  localTimeAt,
  maxOf,
  planView,
  type Position,
  range,
  timeInWords,
  type Timetable,
  wallOf,
} from "../../model";
import { type ChartDraft, MARGINS, plotIn, type SeriesDraft } from "../charts/draft";
import { lineSeries } from "../charts/ground";
import { CHART_PREFIX, type Label } from "../description";
import { routeColourOf } from "../subregions";
import { INK } from "../theme";

const MAX_AIRFRAMES = 30;
const BAND_HEIGHT = 18;
/** A chart this many sorties wide still shows each one. */
const SORTIES_ACROSS = 160;
const MAX_DAYS = 7;
const HATCH_POINTS = 2;
const NAME_POINTS_PER_LETTER = 6.2;
const TICK_HOURS = [0.25, 0.5, 1, 2, 3, 6, 12, 24];
const MAX_TICKS = 12;

/** Whole days, unless the mission is shorter. */
function shownHours({ schedule, flightHours, missionHours }: Timetable): number {
  const days = Math.floor((SORTIES_ACROSS * flightHours) / schedule.length / 24);
  return Math.min(missionHours, 24 * Math.min(MAX_DAYS, Math.max(2, days)));
}

/** The times that fall on round figures of the clock. */
function ticksOf(plan: Timetable, from: number, to: number): number[] {
  const step = TICK_HOURS.find((hours) => (to - from) / hours <= MAX_TICKS) ?? 24;
  const clockHours = (hours: number): number => (plan.start ? wallOf(localTimeAt(plan, hours)) / HOUR_MS : hours);
  const first = from + ((0.25 - (clockHours(from) % 0.25)) % 0.25);
  return range(Math.floor(4 * (to - first)) + 1)
    .map((quarter) => first + quarter / 4)
    .filter((hours) => Math.round(60 * clockHours(hours)) % (60 * step) === 0);
}

export function airframeTimeline(plan: Timetable, width: number): ChartDraft {
  const end = shownHours(plan);
  const all = [...new Set(plan.schedule.map(({ airframe }) => airframe))].sort((a, b) =>
    a.localeCompare(b, "en", { numeric: true }),
  );
  const names = all.slice(0, MAX_AIRFRAMES);
  const sorties = planView(plan)
    .sorties()
    .filter(({ airframe, launchHours }) => launchHours < end && names.includes(airframe));
  const [min, max] = [
    Math.min(0, sorties[0]?.launchHours ?? 0),
    Math.max(
      end,
      maxOf(sorties, ({ landingHours }) => landingHours),
    ),
  ];
  const [low, high] = [0.3, names.length + 0.7];
  const height = BAND_HEIGHT * Math.max(3, names.length + 1) + MARGINS.top + MARGINS.bottom;
  const left = Math.min(
    width / 3,
    Math.max(MARGINS.left, 15 + NAME_POINTS_PER_LETTER * maxOf(names, ({ length }) => length)),
  );
  const plot = { ...plotIn(width, height), left, width: width - left - MARGINS.right };
  const upright = (x: number): Position[] => [low, high].map((y) => ({ x, y }));
  const hatch = range(plan.daily ? Math.floor(plot.width / HATCH_POINTS) : 0)
    .map((i) => min + ((i + 0.5) * HATCH_POINTS * (max - min)) / plot.width)
    .filter((hours) => !plan.periods.some(([from, to]) => hours >= from && hours <= to));
  const ticks = ticksOf(plan, min, max);
  const isNewDay = (i: number): boolean => i === 0 || dayInWords(plan, ticks[i]) !== dayInWords(plan, ticks[i - 1]);
  const texts = (name: string, points: Position[], words: string[], position: Label["position"]): SeriesDraft => ({
    name,
    colour: INK,
    inLegend: false,
    points,
    labels: words.map((text, index) => ({ index, text, position })),
  });
  const days = ticks.filter((_, i) => isNewDay(i) && (i > 0 || ticks.length < 2 || !isNewDay(1)));
  const part = [
    names.length < all.length && `first ${names.length} airframes`,
    end < plan.missionHours && `first ${end / 24} days`,
  ].filter(Boolean);
  const byColour = groupBy(sorties, ({ route, uav }) => routeColourOf(plan, { id: route, uav }));
  return {
    name: `${CHART_PREFIX}timeline`,
    title: `When each airframe is in the air${part.length > 0 ? ` (${part.join(", ")})` : ""}`,
    altText: "A timeline of the table of sorties.",
    width,
    height: height + BAND_HEIGHT / 2,
    plot: { ...plot, top: plot.top + BAND_HEIGHT / 2 },
    x: { scale: { min, max, step: max - min }, hidden: true },
    y: { scale: { min: low, max: high, step: 1 }, hidden: true },
    series: [
      lineSeries("No flying", "#D9DEE8", HATCH_POINTS, hatch.map(upright)),
      { ...lineSeries("Hours", "#BDBDBD", 0.5, ticks.map(upright)), inLegend: false },
      ...[...byColour].map(([colour, own]) =>
        lineSeries(
          listed([...new Set(own.map(({ route }) => route.replace(/\D+$/, "")))], 2),
          colour,
          4,
          own.map(({ airframe, launchHours, landingHours }) =>
            [launchHours, landingHours].map((x) => ({ x, y: names.length - names.indexOf(airframe) })),
          ),
        ),
      ),
      texts(
        "Airframes",
        names.map((_, band) => ({ x: min, y: names.length - band })),
        names,
        "left",
      ),
      texts(
        "Times",
        ticks.map((x) => ({ x, y: low })),
        ticks.map((hours) => timeInWords(plan, hours)),
        "bottom",
      ),
      texts(
        "Days",
        days.map((x) => ({ x, y: high })),
        days.map((hours) => dayInWords(plan, hours)),
        "top",
      ),
    ],
  };
}
