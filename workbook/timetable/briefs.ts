/** The brief of each crew of a timetable: one UAV type at one launch place. */
import {
  counted,
  figure,
  flyingHeightM,
  groundCaveat,
  groupBy,
  launchPlaceOf,
  listed,
  type PlanType,
  planView,
  sortedDistinct,
  type SortieView,
  stillToFly,
  type Timetable,
  typeOver,
  whyNoMissions,
} from "../../model";
import { type Brief, briefHead, reserveInWords, sortieList } from "../sheets/briefPage";
import type { Page } from "../sheets/page";
import { sortieColumns } from "./schedule";

function brief(
  page: Page,
  plan: Timetable,
  region: string,
  sorties: SortieView[],
  inMgrs: boolean,
  mostSorties: number,
): void {
  const routes = stillToFly(plan).routes.filter((route) => route.region === region);
  const { uav, launch } = routes[0];
  const part: Timetable = {
    ...plan,
    routes,
    points: plan.points.filter((point) => point.region === region),
    bases: [launchPlaceOf(plan, launch)],
    order: plan.order.filter((line) => line.uav === uav),
  };
  const heights = sortedDistinct(sorties.flatMap((sortie) => flyingHeightM(plan, sortie) ?? []));
  const facts = [
    heights.length > 0
      ? `Height: ${listed(heights.map(figure))} m above ${plan.profiles ? "the ground" : "the launch place"}. ${groundCaveat(plan)}`
      : "Height: not given. Add each sortie's offset to this type's usual height.",
    `Times: ${counted(sorties.length, "sortie")} with ${counted(new Set(sorties.map(({ airframe }) => airframe)).size, "airframe")}, ${reserveInWords(typeOver(plan, { uav }) as PlanType, sorties)}.${plan.mostAirborne > 1 ? " Aircraft are kept apart by their times as well as their heights, so launch on time." : ""}`,
  ];
  briefHead(page, plan, part, facts, inMgrs, sorties.length);
  const columns = sortieColumns(plan, !whyNoMissions(plan)).map((column) => ({ ...column, span: undefined }));
  sortieList(page, plan, region, columns, sorties, mostSorties);
}

export const timetableBriefs = (plan: Timetable, inMgrs: boolean): Brief[] =>
  [...groupBy(planView(stillToFly(plan)).sorties(), ({ region }) => region)].map(
    ([region, sorties]) =>
      (page, mostSorties) =>
        brief(page, plan, region, sorties, inMgrs, mostSorties),
  );
