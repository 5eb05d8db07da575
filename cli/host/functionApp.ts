/**
 * Loads the deployed bundle as Azure's Node worker does: by supplying the module `@azure/functions-core`, and invoking
 * each function through the programming model that the bundle's own copy of @azure/functions registers.
 */
import { randomUUID } from "node:crypto";
import Module from "node:module";

declare const __non_webpack_require__: NodeJS.Require;

export interface Trigger {
  name: string;
  type: string;
  route?: string;
  methods?: string[];
  queueName?: string;
}

export interface RpcHttpResponse {
  statusCode: string;
  headers: Record<string, string>;
  body?: { bytes?: Uint8Array };
}

interface InvocationResponse {
  returnValue?: { http?: RpcHttpResponse };
}

export interface HostedFunction {
  trigger: Trigger;
  /** `data` is the trigger's value, in the worker protocol's form. */
  invoke(data: object): Promise<InvocationResponse>;
}

interface ProgrammingModel {
  getInvocationModel(context: object): {
    getArguments(): Promise<{ context: unknown; inputs: unknown[] }>;
    invokeFunction(context: unknown, inputs: unknown[], handler: unknown): Promise<unknown>;
    getResponse(context: unknown, result: unknown): Promise<InvocationResponse>;
  };
}

function log(level: string, _category: string, message: string): void {
  if (level === "error" || level === "warning") console.error(message);
}

export function loadFunctionApp(bundle: string): HostedFunction[] {
  const functions: HostedFunction[] = [];
  let programmingModel: ProgrammingModel;
  const core = {
    log,
    setProgrammingModel: (model: ProgrammingModel) => (programmingModel = model),
    registerHook: () => ({ dispose: (): void => undefined }),
    registerFunction(metadata: { bindings: Record<string, Trigger> }, handler: unknown): void {
      const trigger = Object.values(metadata.bindings).find(({ type }) => type.endsWith("Trigger")) as Trigger;
      const invoke = async (data: object): Promise<InvocationResponse> => {
        const request = { inputData: [{ name: trigger.name, data }] };
        const model = programmingModel.getInvocationModel({ invocationId: randomUUID(), metadata, request, log });
        const { context, inputs } = await model.getArguments();
        return model.getResponse(context, await model.invokeFunction(context, inputs, handler));
      };
      functions.push({ trigger, invoke });
    },
  };
  const { require: load } = Module.prototype;
  Module.prototype.require = function (this: Module, id: string): unknown {
    return id === "@azure/functions-core" ? core : load.call(this, id);
  } as typeof load;
  __non_webpack_require__(bundle);
  return functions;
}
