/** Picks an aircraft from the catalogue: a row on the scenario in view, or else a new scenario that flies only it. */
import { aircraftTypeSchema, type CatalogueEntry, catalogueNote, SMALL_AIRCRAFT_CEILING_M } from "../../model";
import { nextScenarioName, scenarioSheetBehind } from "../../workbook";
import { book } from "../excel/book";
import { changeCells } from "../excel/edit";
import { checkNotEditing, readSelection } from "../excel/selection";
import { tell } from "../state";
import { run, sheetWork } from "./run";

export const addAircraft = (entry: CatalogueEntry): Promise<void> =>
  run("Adding the aircraft", async () => {
    await checkNotEditing();
    const { changeAddingType, describeBlankScenario } = await sheetWork();
    const heads = await book.heads();
    const inView = scenarioSheetBehind(heads, (await readSelection()).sheet);
    const isScenario = heads.some((head) => head.name === inView && head.isScenario);
    const name = isScenario ? inView : nextScenarioName(heads);
    const change = isScenario && changeAddingType(await book.read(name), entry.type);
    if (change) await changeCells(name, change);
    else
      await book.add(
        describeBlankScenario(name, {
          fleet: [aircraftTypeSchema.parse(entry.type)],
          ceilingM: SMALL_AIRCRAFT_CEILING_M,
        }),
      );
    await book.activate(name);
    tell(
      change
        ? [
            `${entry.type.name} was added to the UAV types of ${name}.`,
            ...change.notes,
            "Give its Stock, and a Ceiling if one applies.",
          ].join(" ")
        : `Added ${name}, with a ceiling of ${SMALL_AIRCRAFT_CEILING_M} m. Draw or type the ground to watch, then click Solve.`,
      catalogueNote(entry),
    );
  });
