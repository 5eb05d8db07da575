/** A plan's sorties as a table, and as a calendar. */
import ical from "ical-generator";
import Papa from "papaparse";
import {
  type AnyPlan,
  estimatedTimesWarning,
  figure,
  flyingHeightM,
  groundCaveat,
  instantOf,
  isOnEarth,
  isTimetable,
  latLonOf,
  LIMITS,
  localTimeAt,
  planView,
  type RouteView,
  type SortieView,
  stillToFly,
} from "../../model";
import { digestOf, problemError } from "../../workbook";

/** With a file's name, the table is a mission zip's. */
export type ListedSortie = SortieView & { file?: string };

function listedSorties(plan: AnyPlan): SortieView[] {
  if (plan.schedule) return planView(isTimetable(plan) ? stillToFly(plan) : plan).sorties();
  throw problemError(
    `There are more than ${figure(LIMITS.listedSorties)} sorties, too many to list. Shorten the mission.`,
  );
}

/** Columns that hold users' names come last, so that a reader that splits at commas still finds the numbers. */
export function scheduleCsv(plan: AnyPlan, sorties: ListedSortie[] = listedSorties(plan)): string {
  const hours = (value: number | undefined): number | undefined => value && Number(value.toFixed(4));
  const clock = (value: number): string | undefined => plan.start && localTimeAt(plan, value).replace("T", " ");
  const counts = new Map<string, number>();
  const hasEstimates = sorties.some(({ timesEstimated }) => timesEstimated);
  const rows = sorties.map((sortie) => {
    const counted = isTimetable(plan) ? "" : sortie.region;
    counts.set(counted, (counts.get(counted) ?? 0) + 1);
    return {
      region: sortie.region,
      sortie: counts.get(counted),
      file: sortie.file,
      ...(isTimetable(plan) ? { route: sortie.route } : { airframe: sortie.airframe }),
      launch_h: hours(sortie.launchHours),
      on_station_h: hours(sortie.onStationHours),
      relief_h: hours(sortie.reliefHours),
      landing_h: hours(sortie.landingHours),
      height_m: flyingHeightM(plan, sortie) ?? "",
      ...(isTimetable(plan) && { height_offset_m: sortie.altitudeOffsetM, airframe: sortie.airframe }),
      uav: sortie.uav,
      launch_time: clock(sortie.launchHours),
      landing_time: clock(sortie.landingHours),
      time_zone: plan.timeZone,
      ...(hasEstimates && { times: sortie.timesEstimated ? "estimated" : "exact" }),
    };
  });
  const columns = Object.entries(rows[0] ?? { region: "", sortie: 0 }).flatMap(([name, value]) =>
    value === undefined ? [] : name,
  );
  return `\ufeff${Papa.unparse({ fields: columns, data: rows }, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}

/** iCalendar (RFC 5545), in UTC so that every reader shows the same instant. @throws ProblemError */
export function scheduleCalendar(plan: AnyPlan): string {
  if (!plan.start) throw problemError("A calendar needs dates. Give a Start (start, or --start), and solve again.");
  const sorties = listedSorties(plan);
  const routes = new Map(planView(plan).routes.map((route) => [route.id, route]));
  const planKey = digestOf(JSON.stringify([plan.frame, plan.start, sorties]));
  const calendar = ical({ name: "Sweepgrid sorties", prodId: { company: "Sweepgrid", product: "Sweepgrid" } });
  for (const [i, sortie] of sorties.entries()) {
    const { launch, base } = routes.get(sortie.route) as RouteView;
    const place = launch && isOnEarth(plan.frame) ? latLonOf(plan.frame, launch) : undefined;
    const heightM = flyingHeightM(plan, sortie);
    const estimated = estimatedTimesWarning([{ ...sortie, id: sortie.region }]);
    calendar.createEvent({
      id: `${planKey}-${i + 1}@sweepgrid.invalid`,
      start: new Date(instantOf(plan, sortie.launchHours) + 500),
      end: new Date(instantOf(plan, sortie.landingHours) + 999),
      summary: `${sortie.airframe} flies ${sortie.route}`,
      description: `${sortie.uav}${heightM === undefined ? "." : ` at ${figure(heightM)} m. ${groundCaveat(plan)}`}${estimated ? ` ${estimated}` : ""}`,
      location: [base, place && `${place.lat.toFixed(5)}, ${place.lon.toFixed(5)}`].filter(Boolean).join(", ") || null,
    });
  }
  return `${calendar.toString()}\r\n`;
}
