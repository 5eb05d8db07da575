import loadHighs, { type Highs, type ModelData } from "highs";
import { costOf, type Engine, type IntegerProgram, satisfies } from "./program";

const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 1e-8,
  // The models come already reduced, with a start and a nearly whole relaxation. All of these cost more than they save.
  presolve: "off",
  mip_allow_restart: false,
  mip_pscost_minreliable: 0,
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_detect_symmetry: false,
};

/** Past this the root's simplex takes most of the time, and presolve shortens it. */
const PRESOLVED_VARIABLES = 4000;

function sparseModel({ variables, rows }: IntegerProgram): ModelData {
  const starts = [0];
  for (const { terms } of variables) starts.push(starts[starts.length - 1] + terms.length);
  const terms = variables.flatMap((variable) => variable.terms);
  const shape = { numCols: variables.length, numRows: rows.length };
  return {
    ...shape,
    colCost: variables.map((variable) => variable.cost),
    colLower: new Float64Array(variables.length),
    colUpper: variables.map((variable) => variable.upper),
    rowLower: rows.map((row) => row.min),
    rowUpper: rows.map((row) => row.max),
    integrality: new Int32Array(variables.length).fill(1),
    matrix: { ...shape, format: "csc", starts, indices: terms.map((t) => t[0]), values: terms.map((t) => t[1]) },
  };
}

const engineOn =
  (highs: Highs): Engine =>
  (program, { deadline, start, maxNodes }) =>
    highs.withModel(sparseModel(program), (model) => {
      const { callbackType, modelStatus: status } = highs.constants;
      model.options.set({ ...OPTIONS, time_limit: Math.min(1e6, Math.max(0.001, deadline.secondsLeft())) });
      if (program.variables.length > PRESOLVED_VARIABLES) model.options.set("presolve", "on");
      if (maxNodes) model.options.set("mip_max_nodes", maxNodes);
      if (start) model.setSolution({ colValue: start });
      const { modelStatus } = model.run({
        [callbackType.mipInterrupt]: (event) => void (deadline.passed() && event.interrupt()),
      });
      if (modelStatus === status.infeasible) return { bound: Infinity, finished: true };
      const values = Array.from(model.getSolution().colValue, (value) => Math.round(value) + 0);
      if (!satisfies(program, values)) return { bound: -Infinity, finished: false };
      if (modelStatus === status.optimal) return { values, bound: costOf(program, values), finished: true };
      const bound = Number(model.info.get("mip_dual_bound"));
      const searched = Number(model.info.get("mip_node_count")) > 0 && Number.isFinite(bound);
      return { values, bound: searched ? bound : -Infinity, finished: false };
    });

let loading: Promise<Engine> | undefined;
/** The engine that is at work. One that is still here between runs was ended part way, and its memory cannot be trusted. */
const atWork = new WeakSet<Engine>();

function guarded(engine: Engine): Engine {
  const own: Engine = (program, options) => {
    if (atWork.has(own)) return { bound: -Infinity, finished: false };
    atWork.add(own);
    try {
      return engine(program, options);
    } finally {
      atWork.delete(own);
    }
  };
  return own;
}

/** HiGHS in WebAssembly, loaded on first use and then kept. */
export async function highsEngine(): Promise<Engine> {
  if (loading && atWork.has(await loading)) loading = undefined;
  return (loading ??= loadHighs().then(engineOn).then(guarded));
}
