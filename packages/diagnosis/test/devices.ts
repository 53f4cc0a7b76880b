import { requestOf } from "@svconform/runner";
import { assemble, readingsOf } from "@svconform/spec-model";
import { realize } from "@svconform/testgen";
import { modelAdapter } from "../../adapters/src/model/model-adapter";

export const SPEC = readingsOf("spec");

export function vectorOf(stimulus, readings = SPEC) {
  const realized = realize({ id: "test", ...stimulus }, readings);
  if ("problem" in realized) throw new Error(realized.problem);
  return realized.vector;
}

/**
 * The model with a bug wrapped round it. `bug(request, ask)` gives the reply, and may ask the model anything.
 * The greeting says nothing of the readings unless `greeting` does.
 */
export function planted(bug = (request, ask) => ask(request), { readings = SPEC, greeting = {} } = {}) {
  const asked = [];
  const start = () => {
    const model = modelAdapter.start({ readings });
    return {
      greeting: { name: "planted", version: "1", kinds: ["program", "schedule"], ...greeting },
      ask(request) {
        asked.push(request);
        return bug(request, model.ask);
      },
    };
  };
  return { adapter: { start }, timeoutSeconds: 60, asked };
}

/** A decoder's bug: the device runs another program. */
export const misdecoding = (pattern, replacement) => (request, ask) => {
  if (request.type !== "program") return ask(request);
  const program = request.program.map((line) => line.replace(pattern, replacement));
  return ask({ ...request, program, code: assemble(program) });
};

/** A bug in what the device reports. */
export const misreporting = (change) => (request, ask) => {
  const reply = ask(request);
  return reply.type === "state" ? { ...reply, state: change(reply.state, request) } : reply;
};

export function answerOf(vector, bug, readings = SPEC) {
  const reply = planted(bug, { readings }).adapter.start().ask(requestOf(vector));
  return reply.state ?? { indices: reply.indices, loop_ends: reply.loop_ends };
}

/** What a command prints, and whether it succeeds. */
export async function printed(command) {
  const lines = [];
  const succeeded = await command((more) => lines.push(...more));
  return { succeeded, lines, text: lines.join("\n") };
}

/** A 3x2 transposition of the destination: steps 0 to 5 write elements 0, 2, 4, 1, 3, 5. */
export const TRANSPOSE = {
  program: ["setvl 0,0,6,0,1,1", "svshape2 0,1,8,3,0,0", "sv.subf *8,*16,*24"],
  initial: {
    ...{ r16: "0x1", r17: "0x2", r18: "0x3", r19: "0x4", r20: "0x5", r21: "0x6" },
    ...{ r24: "0x100", r25: "0x200", r26: "0x300", r27: "0x400", r28: "0x500", r29: "0x600" },
  },
};
