import { chooseDevice, type DeviceOptions } from "../packages/adapters/src/index";
import type { ProgramRequest } from "../packages/formats/src/index";
import { StartError, withDevice } from "../packages/runner/src/index";
import { type InstructionTrace, Machine, readingsOf, run } from "../packages/spec-model/src/index";
import { grouped, type Row } from "./measure";
import { SCHEDULE_MIX } from "./schedule-mix";

const LEAST_RATE = 1_000_000;
const LEAST_LEAD = 20_000;
const SECONDS = 3;

function elementsIn({ code, initial }: ProgramRequest): number {
  const trace: InstructionTrace[] = [];
  run(new Machine(readingsOf("libresoc")).load(initial), code.map(Number), { trace });
  return trace.reduce((sum, { instruction, steps }) => sum + (instruction.prefix ? steps.length : 0), 0);
}

/** Whole passes over the mix, with each state loaded and read back, once the device has started. */
async function elementsPerSecond(options: DeviceOptions): Promise<number> {
  const elements = SCHEDULE_MIX.reduce((sum, request) => sum + elementsIn(request), 0);
  return withDevice(await chooseDevice({ ...options, profile: "libresoc" }), async (device) => {
    const started = performance.now();
    for (let passes = 1; ; passes++) {
      for (const request of SCHEDULE_MIX) {
        const reply = await device.ask(request);
        if (reply.type !== "state") throw new Error(`no state for ${JSON.stringify(reply)}`);
      }
      const seconds = (performance.now() - started) / 1000;
      if (seconds >= SECONDS) return (passes * elements) / seconds;
    }
  });
}

export async function* modelRows(python?: string): AsyncGenerator<Row> {
  const ours = await elementsPerSecond({});
  yield {
    what: "the model, on a mix of all schedules",
    measured: `${grouped(ours)} elements/s`,
    target: `${grouped(LEAST_RATE)} or more`,
    met: ours >= LEAST_RATE,
  };
  const row = { what: "the same, against ISACaller", target: `${grouped(LEAST_LEAD)}x or more` };
  try {
    const theirs = await elementsPerSecond({ adapter: "isacaller", python });
    const lead = ours / theirs;
    yield {
      ...row,
      measured: `${grouped(lead)}x (${theirs.toFixed(1)} elements/s)`,
      met: lead >= LEAST_LEAD,
    };
  } catch (error) {
    if (!(error instanceof StartError) || python) throw error;
    yield { ...row, measured: "ISACaller is not installed; see --python" };
  }
}
