/** Random scenarios, as Appendix A of the thesis makes them. */
import * as z from "zod";
import { seededRandom } from "../basics/random";
import { counted } from "../basics/words";
import { checkAgainst } from "../errors/checkShape";
import { InputError, inputError } from "../errors/inputError";
import { LIMITS } from "../limits";
import { type ScenarioInput, scenarioSchema } from "./scenario";

const side = z.number().min(2).max(LIMITS.sideKm);

const optionsSchema = z.strictObject({
  points: z.int().min(0).max(LIMITS.points).default(15),
  width: side.default(150),
  height: side.default(100),
  seed: scenarioSchema.shape.seed,
});

export type GenerateOptions = z.input<typeof optionsSchema>;

/** The thesis keeps 20 km clear in an area 100 km high. */
const MARGIN_SHARE = 0.2;

/** Distinct whole-km points away from the edges. Without a seed, one is drawn and recorded in the scenario. */
export function generateScenario(options: GenerateOptions = {}): ScenarioInput {
  const { value, issues } = checkAgainst(optionsSchema, options);
  if (!value) throw new InputError(issues);
  const { points: count, width, height, seed = Math.floor(Math.random() * 1e6) } = value;
  const margin = Math.max(1, Math.round(MARGIN_SHARE * Math.min(width, height)));
  const [columns, rows] = [width, height].map((km) => Math.floor(km) - 2 * margin + 1);
  if (count > columns * rows) {
    const room = `${width} x ${height} km has room for ${counted(columns * rows, "whole-km point")} inside its margin`;
    throw inputError(["points"], `An area of ${room}. Ask for fewer points or a larger area.`);
  }
  const random = seededRandom(seed);
  const taken = new Set<number>();
  while (taken.size < count) taken.add(Math.floor(random() * columns * rows));
  const points = [...taken].map((cell, i) => ({
    id: `P${i + 1}`,
    x: margin + (cell % columns),
    y: margin + Math.floor(cell / columns),
  }));
  return { version: 1, seed, area: { width, height }, points };
}
