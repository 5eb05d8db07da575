// A stand-in for Excel that Microsoft's own Office.js talks to. It answers batches as Excel does, and treats any
// member that it does not model as a fault in the test.
const { ExcelError } = require("./members");
const { Range } = require("./range");
const { Workbook } = require("./workbook");

const MAX_BYTES = 5e6;
const CELL_EDIT_MODE = 5004;
const DELAY_FOR_CELL_EDIT = 64;

const TRACE = 5;
const NEED_FOCUS = ["Activate", "Select", "Gridlines"];

const capitalised = (name) => name[0].toUpperCase() + name.slice(1);

class Excel {
  /** What the add-in asked for that is not modelled. Tests expect it to stay empty. */
  faults = [];
  /** Members that this host refuses, as some real ones do. */
  refused = new Set();
  /** Another workbook is in front. */
  unfocused = false;
  /** Counts the calls that change or read the workbook. Setting `failAt` makes the call with that number fail. */
  calls = [];
  failAt = -1;
  batches = 0;
  paneShown = false;
  startsWithWorkbook = false;
  references = [];
  editing = undefined;

  constructor(book = new Workbook()) {
    this.book = book;
    this.services = {
      "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady() {} },
      "Microsoft.AppRuntime.AppRuntimeService": {
        SetAppRuntimeState: (state) => void (this.paneShown = state === "Visible"),
      },
      "Microsoft.AppRuntime.AppRuntimePersistenceService": {
        SetAppRuntimeStartState: (state) => void (this.startsWithWorkbook = state === "Background"),
      },
    };
    Object.assign(book, { _GetObjectByReferenceId: (id) => this.references[id], _RemoveReference() {} });
  }

  /** Puts a cell into edit mode, until the function that it returns is called. */
  editCell() {
    let finish;
    this.editing = new Promise((resolve) => (finish = resolve));
    return () => finish((this.editing = undefined));
  }

  member(object, name) {
    if (this.refused.has(name)) throw new ExcelError("GeneralException", `${name} is refused`);
    if (
      this.unfocused &&
      (NEED_FOCUS.includes(name) ||
        (object === this.book.Worksheets && name === "Add") ||
        (object.cells && name === "Delete"))
    )
      throw new ExcelError("InactiveWorkbook");
    if (!(name in object)) throw new Error(`${name} is not modelled`);
    return name;
  }

  /** A batch's answer in the host's own form: a status, then an HTTP-like response. */
  async execute(json, flags) {
    const request = JSON.parse(json);
    const touchesWorkbook = Object.values(request.ObjectPaths).some((path) => path.ObjectPathType === 1);
    if (this.editing && touchesWorkbook && !(flags & DELAY_FOR_CELL_EDIT)) return [CELL_EDIT_MODE];
    if (touchesWorkbook) await this.editing;
    this.batches++;
    const answer = JSON.stringify(this.run(request));
    if (Math.max(json.length, answer.length) > MAX_BYTES) this.faults.push("A request or its answer is over 5 MB");
    return [0, [200, [], answer]];
  }

  run({ Actions, ObjectPaths }) {
    const objects = new Map();
    const argumentsOf = ({ ArgumentInfo: { Arguments = [], ReferencedObjectPathIds: ids } = {} }) =>
      (Arguments ?? []).map((value, i) => (ids?.[i] ? objectAt(ids[i]) : value));
    const call = (object, name, source) => object[this.member(object, name)](...argumentsOf(source));
    const resolve = (path) => {
      if (path.ObjectPathType === 1) return this.book;
      if (path.ObjectPathType === 2) return this.services[this.member(this.services, path.Name)];
      const parent = objectAt(path.ParentObjectPathId);
      return path.ObjectPathType === 4
        ? parent[this.member(parent, path.Name)]
        : call(parent, path.ObjectPathType === 5 ? "GetItem" : path.Name, path);
    };
    const objectAt = (id) => (objects.has(id) ? objects : objects.set(id, resolve(ObjectPaths[id]))).get(id);

    const [Results, TraceIds] = [[], []];
    for (const [ActionIndex, action] of Actions.entries())
      try {
        if (action.ActionType === TRACE) {
          TraceIds.push(action.Id);
          Results.push({ ActionId: action.Id, Value: null });
          continue;
        }
        const name = action.Name || ObjectPaths[action.ObjectPathId].Name;
        if (
          ObjectPaths[action.ObjectPathId].ObjectPathType !== 2 &&
          !name?.startsWith("_") &&
          this.calls.push(`${action.ActionType} ${name} ${action.QueryInfo?.Select ?? ""}`) - 1 === this.failAt
        )
          throw new ExcelError("GeneralException", "Injected");
        const object = objectAt(action.ObjectPathId);
        const perform = {
          1: () => object && this.identity(object),
          2: () => object && this.load(object, action.QueryInfo.Select),
          3: () => (action.Name === "_KeepReference" ? undefined : call(object, action.Name, action)),
          4: () => void (object[this.member(object, action.Name)] = argumentsOf(action)[0]),
        }[action.ActionType];
        const Value = perform();
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        if (!(error instanceof ExcelError)) this.faults.push(`${action.Name}: ${error.stack}`);
        return {
          Error: { Code: error.code ?? "NotModelled", Message: error.message, Location: action.Name, ActionIndex },
          ProcessedResults: { Results, TraceIds },
        };
      }
    return { Results, TraceIds };
  }

  /** What lets a later batch find the object again, instead of making it again. */
  identity(object) {
    if (object instanceof Range) return { _ReferenceId: String(this.references.push(object) - 1) };
    return object.Id ? { Id: object.Id } : {};
  }

  load(object, paths) {
    if (object.items)
      return {
        _Items: object.items.map((item) =>
          this.load(
            item,
            paths.map((path) => path.replace(/^items\//, "")),
          ),
        ),
      };
    const loaded = this.identity(object);
    for (const [name, ...rest] of paths.map((path) => path.split("/").map(capitalised))) {
      const value = object[this.member(object, name)];
      loaded[name] = rest.length > 0 ? this.load(value, [rest.join("/")]) : value;
    }
    return loaded;
  }
}

module.exports = { Excel };
