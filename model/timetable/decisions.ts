/** What is asked of a replan, and what a what-if answers. */
import * as z from "zod";
import { listed } from "../basics/words";
import { checkAgainst } from "../errors/checkShape";
import { inputError, InputError } from "../errors/inputError";
import { parseScenario } from "../scenario/parse";
import { type Scenario, scenarioSchema } from "../scenario/scenario";
import { HOUR_MS, instantAt, instantOf, isLocalTime, momentInWords, wallOf } from "./clock";
import { parseAnyPlan, type Timetable, timetableSchema } from "./timetable";
import { readDateTime } from "./typedTimes";

export const replanSchema = z.strictObject({
  plan: timetableSchema,
  scenario: scenarioSchema.describe("As it now stands"),
  at: z.union([z.number(), z.string()]).describe("Hours into the mission, or a local time such as 2027-06-01T14:30"),
  lost: z.array(z.string()).default([]).describe("Airframes that are not to be launched again"),
  missed: z.array(z.int().min(1)).default([]).describe("Sorties that were not flown, counted from 1 in the schedule"),
});

export type ReplanInput = z.input<typeof replanSchema>;
export type Replan = Omit<z.output<typeof replanSchema>, "at"> & { atHours: number };

function hoursAt(plan: Timetable, at: number | string): number {
  if (typeof at === "number" || /^\s*\d+(\.\d+)?\s*$/.test(at)) return Number(at);
  const time = readDateTime(at);
  if (!isLocalTime(time))
    throw inputError(["at"], `"${at}" is not hours into the mission, or a date and time such as 2027-06-01 14:30.`);
  if (!plan.start) throw inputError(["at"], "The plan has no Start, so give the time in hours into the mission.");
  return (instantAt(wallOf(time), plan.timeZone) - instantOf(plan, 0)) / HOUR_MS;
}

/** @throws InputError */
export function parseReplan(input: unknown): Replan {
  const given = (input ?? {}) as Partial<ReplanInput>;
  if (given.plan?.method !== "timetable")
    throw inputError(["plan"], "Only a timetable can be replanned. Set Method to Timetable, and solve first.");
  const { value, issues } = checkAgainst(replanSchema, input);
  if (!value) throw new InputError(issues);
  const [plan, scenario] = [
    parseAnyPlan(given.plan) as Timetable,
    parseScenario({ ...given.scenario, method: "timetable" }),
  ];
  const { lost, missed } = value;
  const atHours = hoursAt(plan, value.at);
  const first = plan.replannedHours ?? 0;
  if (!(atHours >= first && atHours < scenario.missionHours))
    throw inputError(
      ["at"],
      `The time must be from ${momentInWords(plan, first)}${first > 0 ? ", when it was last replanned," : ""} to the mission's end at ${momentInWords(plan, scenario.missionHours)}.`,
    );
  if (scenario.start !== plan.start || (plan.start && (scenario.timeZone ?? "UTC") !== plan.timeZone))
    throw inputError(
      ["scenario", "start"],
      "A replan keeps the same hour 0. Put the Start and the time zone back, or solve afresh.",
    );
  const airframes = [
    ...new Set([
      ...plan.schedule.map(({ airframe }) => airframe),
      ...scenario.fleet.flatMap(({ tailNumbers = [] }) => tailNumbers),
    ]),
  ];
  const unknown = lost.find((name) => !airframes.includes(name));
  if (unknown !== undefined)
    throw inputError(["lost"], `There is no airframe ${unknown}. There are ${listed(airframes)}.`);
  const early = missed.find((number) => !(plan.schedule[number - 1]?.launchHours < atHours));
  if (early !== undefined)
    throw inputError(
      ["missed"],
      `Sortie ${early} ${early > plan.schedule.length ? "is not in the schedule" : "is not due yet"}, so it cannot have been missed.`,
    );
  const gone = plan.routes.find(({ uav }) => !scenario.fleet.some(({ name }) => name === uav));
  if (gone)
    throw inputError(
      ["scenario", "fleet"],
      `${gone.uav} is in the plan, so it must stay among the UAV types. To ground it, set its stock to 0.`,
    );
  return { plan, scenario, atHours, lost, missed };
}

/** @throws InputError */
export function parseWhatIf(input: unknown): Scenario {
  const scenario = parseScenario(input);
  if (scenario.method !== "timetable")
    throw inputError(["method"], 'What-ifs are for a timetable. Set Method to Timetable (method: "timetable").');
  return scenario;
}

export const whatIfSchema = z.object({
  version: z.literal(1),
  rows: z.array(
    z.object({
      kind: z.enum(["as-is", "airframes", "limit", "base", "wind"]),
      label: z.string(),
      scenario: scenarioSchema,
      plan: timetableSchema,
    }),
  ),
  notes: z.array(z.string()).describe("Questions that could not be answered, and why"),
});

export type WhatIf = z.output<typeof whatIfSchema>;
export type WhatIfRow = WhatIf["rows"][number];
