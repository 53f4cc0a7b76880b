import type { Greeting, Reply, Request } from "@svconform/formats";
import type { Adapter, Device } from "@svconform/runner";
import {
  hex,
  Machine,
  type Readings,
  type Refused,
  readingsOf,
  run,
  runSchedule,
} from "@svconform/spec-model";
import { version } from "../../../../package.json";

const REFUSALS = {
  undefined: "UNDEFINED",
  illegal: "illegal instruction",
  "step-limit": "step limit",
} as const;

function refusal({ id, type }: Request, { kind, cause, message, pc }: Refused): Reply {
  const text = `${message} (${cause}${type === "program" ? `, at pc ${hex(pc)}` : ""})`;
  return kind === "unsupported"
    ? { type: "unsupported", id, reason: text }
    : { type: "error", id, message: `${REFUSALS[kind]}: ${text}` };
}

function modelDevice(readings: Readings): Device {
  const machine = new Machine(readings);
  const greeting: Greeting = { name: "svconform-model", version, kinds: ["program", "schedule"], readings };

  function ask(request: Request): Reply {
    const { id } = request;
    if (request.type === "schedule") {
      const outcome = runSchedule(request, readings);
      if (outcome.kind !== "finished") return refusal(request, outcome);
      return { type: "indices", id, indices: outcome.indices, loop_ends: outcome.loopEnds };
    }
    machine.load(request.initial);
    const outcome = run(machine, request.code.map(Number), { stopAfter: request.stop_after });
    return "cause" in outcome ? refusal(request, outcome) : { type: "state", id, state: machine.snapshot() };
  }

  return { greeting, ask };
}

/** The built-in model as a device. It follows whichever readings are asked for. */
export const modelAdapter: Adapter = {
  start: ({ readings = readingsOf("spec") }) => modelDevice(readings),
};
