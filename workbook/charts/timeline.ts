import { groupBy, maxOf, minOf, type Plan, type Sortie } from "../../model";
import { CHART_PREFIX } from "../description";
import { colourOf } from "../subregions";
import { INK } from "../theme";
import { type ChartDraft, MARGINS, plotIn, roundStep, scaleOver, type SeriesDraft, strokes } from "./draft";

const MAX_REGIONS = 30;
const MAX_SORTIES_EACH = 100;
const BAND_HEIGHT = { least: 13, most: 27, alone: 21 };

/** A band for each subregion, with a line of its own for each airframe. It fits in `room` if it can. */
export function timelineChart(plan: Plan, schedule: Sortie[], width: number, room: number): ChartDraft {
  const flown = plan.regions.filter((region) => region.uav !== null);
  const shown = flown.slice(0, MAX_REGIONS);
  const byRegion = groupBy(schedule, (sortie) => sortie.region);
  const end = minOf(shown, (region) => Math.min(plan.missionHours, MAX_SORTIES_EACH * region.onStationHours));
  const bars = shown.flatMap(({ id, uav }, band) => {
    const own = (byRegion.get(id) ?? []).filter((sortie) => sortie.onStationHours < end);
    const airframes = [...new Set(own.map((sortie) => sortie.airframe))];
    const offset = ({ airframe }: Sortie): number =>
      (0.6 * (airframes.indexOf(airframe) + 0.5)) / airframes.length - 0.3;
    return own.map((sortie) => ({ ...sortie, uav, y: shown.length - band - offset(sortie) }));
  });
  const line = (y: number, ...xs: number[]): { x: number; y: number }[] => xs.map((x) => ({ x, y }));
  const types = plan.order.map(({ uav }): SeriesDraft => ({
    name: `${uav} on station`,
    colour: colourOf(plan, uav),
    line: { width: 3.5 },
    inLegend: true,
    points: strokes(
      bars
        .filter((bar) => bar.uav === uav)
        .map((bar) => line(bar.y, bar.onStationHours, Math.min(end, bar.reliefHours))),
    ),
  }));
  const away = bars
    .filter((bar) => bar.launchHours < bar.onStationHours)
    .map((bar) => line(bar.y, bar.launchHours, bar.reliefHours > end ? end : bar.landingHours));
  const last = Math.max(
    end,
    maxOf(away, ([, landing]) => landing.x),
  );
  const x = scaleOver(
    minOf(bars, (bar) => bar.launchHours),
    last,
    end % 6 === 0 && end <= 96 && end >= 24 ? 6 : roundStep(end, 12),
  );
  const [bands, margins] = [Math.max(4, shown.length + 1), MARGINS.top + MARGINS.bottom];
  const fitting = Math.floor((room - margins) / bands);
  const height =
    bands * (fitting < BAND_HEIGHT.least ? BAND_HEIGHT.alone : Math.min(fitting, BAND_HEIGHT.most)) + margins;
  const part = [
    shown.length < flown.length && `first ${shown.length} subregions`,
    end < plan.missionHours && "start of the mission",
  ].filter(Boolean);
  return {
    name: `${CHART_PREFIX}timeline`,
    title: `Sorties, one line for each airframe${part.length > 0 ? ` (${part.join(", ")})` : ""}`,
    altText: "A timeline of the table of sorties.",
    width,
    height,
    plot: plotIn(width, height),
    x: { title: "Hours from the start of the watch", scale: x, gridlines: true },
    y: { scale: { min: 0.3, max: shown.length + 0.7, step: 1 }, hidden: true },
    series: [
      { name: "In transit", colour: "#8A8A8A", line: { width: 1 }, inLegend: true, points: strokes(away) },
      ...types,
      {
        name: "Subregion names",
        colour: INK,
        inLegend: false,
        points: shown.map((_, band) => ({ x: x.min, y: shown.length - band })),
        labels: shown.map(({ id }, index) => ({ index, text: id, position: "left" })),
      },
    ],
  };
}
