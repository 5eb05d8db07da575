/** The wind that a plan is made for, and what it can take, in words. */
import { type AnyPlan, figure, isFlownPlan, isTimetable, WIND_DIRECTIONS } from "../../model";
import { windInWords } from "../drawing";

function windMarginInWords(plan: AnyPlan): string {
  if (!plan.meetsLimits) return "";
  if (isTimetable(plan)) return "Its times hold in that wind only, so recheck it in the day's forecast.";
  const { windMarginKmh, wind } = plan;
  if (!isFlownPlan(plan)) return "A timed plan takes no account of wind.";
  if (windMarginKmh === undefined && plan.version === 3)
    return "Its bends are laid out for that wind only, so recheck it in the day's forecast.";
  if (windMarginKmh === undefined)
    return "How much wind it can take was not worked out, for the plan's size or for lack of time.";
  const planned =
    wind && wind.speedKmh > windMarginKmh
      ? " It is planned for more than that from one direction, so recheck it if the wind turns."
      : "";
  return windMarginKmh === 0
    ? `These aircraft and subregions have no wind to spare: 1 km/h from the worst direction may break a limit or need another airframe.${planned}`
    : `These aircraft and subregions can take ${figure(windMarginKmh)} km/h of wind from the worst of ${WIND_DIRECTIONS} directions. More may break a limit or need another airframe.${planned}`;
}

/** The wind that it is planned for, and what it can take. */
export const windOfPlanInWords = (plan: AnyPlan, aside = ""): string =>
  `${plan.wind?.speedKmh ? windInWords(plan.wind) : "Planned for still air"}${aside}. ${windMarginInWords(plan)}`.trim();
